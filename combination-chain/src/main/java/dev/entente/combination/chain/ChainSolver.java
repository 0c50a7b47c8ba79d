package dev.entente.combination.chain;

import dev.entente.api.LiteralSink;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.List;
import java.util.Optional;

/**
 * Prioritised propagation: Figure 2 of Cotton and Maler. A link runs only when unit propagation and
 * all the links before it have nothing left to do, and gets only the constraints that neither they
 * nor it have found to be consequences.
 *
 * <p>The basis of a link entails its cobasis, in its own theory and so in each that includes it.
 * Hence a model of the last basis is a model of all that is assumed: the last link alone is checked
 * in full, hears of shared terms and builds the model.
 *
 * <p>A solver looks for conflicts and consequences in the same check, so the consistency of a basis
 * is tested in its own link, and not one link earlier as in the figure.
 */
class ChainSolver implements TheorySolver {
  final Labels labels;
  private final Language[] languages;
  private final Splits splits;
  private final Link[] links;
  private final Link last;

  /** Whether the current check has given the engine a literal. */
  private boolean propagated;

  ChainSolver(List<Theory> theories, TheoryContext context) {
    languages = new Language[theories.size() - 1];
    for (int i = 0; i < languages.length; i++) {
      languages[i] = new Language(theories.get(i));
    }
    labels = new Labels(theories.size());
    splits = new Splits(labels);
    links = new Link[theories.size()];
    for (int i = 0; i < links.length; i++) {
      links[i] = new Link(this, i + 1, theories.get(i), context);
    }
    last = links[links.length - 1];
  }

  /** The link of a number from 1 to k. */
  final Link link(int number) {
    return links[number - 1];
  }

  @Override
  public void register(Term atom, int literal) {
    labels.reserve(literal);
    for (int i = 0; i < languages.length; i++) {
      if (languages[i].has(atom)) {
        links[i].register(atom, literal);
      }
    }
    last.register(atom, literal);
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

  /** Extends a basis by one constraint at a time, as each may make those behind it consequences. */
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

  /** The last link has nobody to filter for, and takes all its constraints in one check. */
  private Verdict finish(Effort effort) {
    boolean more = true;
    while (more) {
      more = last.takeNext();
    }
    if (effort == Effort.FULL) {
      splits.giveOutcomes(last);
    }
    return effort == Effort.FULL || last.isStale() ? last.check(effort) : Verdict.CONSISTENT;
  }

  /**
   * Whether a link must hear a constraint of its cobasis. The last one hears its own propagations,
   * as outside a chain: the answer rests on it, and it may need them to go on.
   */
  final boolean isOwed(Link link, int constraint) {
    return link.number == links.length && labels.propagator(constraint) == link.number;
  }

  /** A link has reported a consequence, which has thereby become true or not. */
  void reported(Link link, int constraint, boolean becameTrue) {
    propagated |= becameTrue;
  }

  /** The link of a number has asked that an atom get a value. */
  final void requested(int number, int literal) {
    if (number == links.length) {
      splits.add(literal);
    }
  }

  @Override
  public final void explain(int literal, LiteralSink reasons) {
    link(labels.propagator(literal)).solver.explain(literal, reasons);
  }

  @Override
  public final void pushLevel() {
    labels.pushLevel();
    splits.pushLevel();
    for (Link link : links) {
      link.solver.pushLevel();
    }
  }

  @Override
  public final void backtrackTo(int level) {
    labels.backtrackTo(level);
    splits.backtrackTo(level);
    for (Link link : links) {
      link.backtrackTo(level);
    }
  }

  /** The last link has the say, as it has the most to lose from a bad sign. */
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
