package dev.entente.combination.chain;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Runs the theories of a chain, its <em>links</em>, from the cheapest to the strongest, so that the
 * expensive ones get less to do. If difference logic deduces {@code x ≤ z} from {@code x ≤ y} and
 * {@code y ≤ z}, the simplex after it need not be told {@code x ≤ z}. A link runs only when unit
 * propagation and all the links before it have nothing left to do. This is the prioritised
 * propagation of Cotton and Maler, Figure 2.
 *
 * <p>The paper calls a literal a <em>constraint</em>. The constraints that a link, or a link before
 * it, has deduced are its <em>cobasis</em>, and are withheld from it. The other assumed constraints
 * are its <em>basis</em>.
 *
 * <p>Invariant: the basis of a link entails its cobasis, in the link's theory and so in each
 * stronger one. Hence a model of the last basis is a model of all that is assumed. So only the last
 * link is checked in full, is told of shared terms and builds the model.
 *
 * <p>A solver looks for conflicts and consequences in the same check, so the consistency of a basis
 * is tested in its own link, and not one link earlier as in the figure.
 */
class ChainSolver implements TheorySolver {
  final Labels labels;
  private final AwaitedAtoms awaited;

  /** The variables of the chain's atoms. */
  private final BitSet registered = new BitSet();

  private final Link[] links;
  private final Link last;

  /** Whether the current check has given the engine a literal. */
  private boolean propagated;

  ChainSolver(List<Theory> theories, TheoryContext context) {
    labels = new Labels(theories.size());
    awaited = new AwaitedAtoms(labels);
    links = new Link[theories.size()];
    for (int i = 0; i < links.length; i++) {
      Language language = new Language(theories.get(i), i == links.length - 1);
      links[i] = new Link(this, i + 1, theories.get(i), language, context);
    }
    last = links[links.length - 1];
  }

  /** The link with the given number, from 1 to k. */
  final Link link(int number) {
    return links[number - 1];
  }

  @Override
  public void register(Term atom, int literal) {
    labels.reserve(literal);
    registered.set(Literals.variable(literal));
    for (Link link : links) {
      link.offer(atom, literal);
    }
  }

  final boolean isRegistered(int literal) {
    return registered.get(Literals.variable(literal));
  }

  @Override
  public final void share(Term term) {
    last.share(term);
  }

  @Override
  public void assume(int literal) {
    labels.assume(literal);
  }

  /** The paper's TheoryProp. It answers {@code LEMMAS} to let unit propagation go first. */
  @Override
  public Verdict check(Effort effort) {
    propagated = false;
    for (int i = 0; i < links.length - 1; i++) {
      Verdict verdict = close(links[i]);
      if (verdict != Verdict.CONSISTENT) {
        return verdict;
      }
    }
    return finish(effort);
  }

  /**
   * Extends a basis by one constraint at a time, as each may turn later constraints into
   * consequences.
   */
  private Verdict close(Link link) {
    while (link.isStale() || link.takeNext()) {
      Verdict verdict = link.check(Effort.PARTIAL);
      if (verdict != Verdict.CONSISTENT) {
        return verdict;
      }
      if (propagated) {
        return Verdict.LEMMAS;
      }
    }
    return Verdict.CONSISTENT;
  }

  /**
   * Runs the last link. No later link could profit from its deductions, so it takes all its
   * constraints in one check.
   */
  private Verdict finish(Effort effort) {
    boolean more = true;
    while (more) {
      more = last.takeNext();
    }
    if (effort == Effort.FULL) {
      awaited.giveWithheld(last);
    }
    return effort == Effort.FULL || last.isStale() ? last.check(effort) : Verdict.CONSISTENT;
  }

  /**
   * Whether a link is given a constraint of its cobasis, because it propagated the constraint
   * itself. Only the last link is, as a solver outside a chain would be: it may derive more from
   * it.
   */
  final boolean returnsPropagation(Link link, int constraint) {
    return link.number == links.length && labels.propagator(constraint) == link.number;
  }

  /** A link has reported a consequence, which has thereby become true or not. */
  void reported(Link link, int constraint, boolean becameTrue) {
    propagated |= becameTrue;
  }

  /** The link with the given number has asked for an atom, or has put it in a lemma. */
  final void await(int number, int literal) {
    if (number == links.length) {
      awaited.add(literal);
    }
  }

  /** The link with the given number has stated a formula, whose atoms the chain does not learn. */
  final void awaitAll(int number) {
    if (number == links.length) {
      awaited.addAll();
    }
  }

  @Override
  public final void explain(int literal, LiteralSink reasons) {
    link(labels.propagator(literal)).solver.explain(literal, reasons);
  }

  @Override
  public final void pushLevel() {
    labels.pushLevel();
    awaited.pushLevel();
    for (Link link : links) {
      link.pushLevel();
    }
  }

  @Override
  public final void backtrackTo(int level) {
    labels.backtrackTo(level);
    awaited.backtrackTo(level);
    for (Link link : links) {
      link.backtrackTo(level);
    }
  }

  /** The last link chooses, since a bad sign costs it the most work. */
  @Override
  public final int preferredSign(int literal) {
    return last.solver.preferredSign(literal);
  }

  @Override
  public final void buildModel(ModelBuilder model) {
    last.solver.buildModel(model);
  }

  @Override
  public final <C> Optional<C> capability(Class<C> type) {
    return last.solver.capability(type);
  }
}
