package dev.entente.combination.dtc.modelguided;

import dev.entente.api.Counter;
import dev.entente.api.Literals;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.EqualityDeduction;
import dev.entente.api.theory.PairSink;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import dev.entente.combination.common.CombinedSolver;
import dev.entente.combination.common.Member;
import dev.entente.combination.dtc.DtcOptions;
import dev.entente.combination.dtc.DtcPlugin;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The solver of the default combination: it makes several theories agree on their shared terms, by
 * Delayed Theory Combination with few interface equalities (after de Moura and Bjørner,
 * "Model-based Theory Combination").
 *
 * <p>Each theory, or <em>member</em>, checks its own literals, and leaves its case splits to the
 * engine. When all are consistent, their candidate models are {@link ModelComparison compared}.
 * Where they disagree in a way that matters, the interface equality becomes an atom, and the engine
 * is advised to try it as true. There are finitely many such atoms, and assigning them all forces
 * agreement, so this is complete for non-convex theories too.
 *
 * <p>As a shortcut, an equality between shared terms that a member has already deduced can become
 * an atom in a partial check, before any models are compared.
 */
final class ModelGuidedSolver extends CombinedSolver {
  private static final Logger LOG = LoggerFactory.getLogger(DtcPlugin.class);

  private final TheoryContext context;
  private final Counter equalities;
  private final Counter rounds;
  private final ModelComparison comparison;
  private final SearchCounts counts;

  /**
   * The members, with those that deduce equalities first: their deductions save the others work.
   */
  private final Member[] deducersFirst;

  private final List<EarlyEqualities> deducers = new ArrayList<>();

  /** The number of variables that the registered atoms span. A greater variable is a new one. */
  private int variables;

  ModelGuidedSolver(List<Theory> theories, TheoryContext context) {
    super(theories, context, true);
    this.context = context;
    equalities = context.counter("dtc.interface_equalities");
    rounds = context.counter("dtc.model_comparisons");
    comparison = new ModelComparison(this, context);
    counts = new SearchCounts(context);

    List<Member> order = new ArrayList<>();
    for (Member member : members()) {
      Optional<EqualityDeduction> deduction = member.capability(EqualityDeduction.class);
      boolean deduces =
          deduction.isPresent()
              && context.options().get(DtcOptions.EARLY_EQUALITIES)
              && member.deduces();
      order.add(deduces ? deducers.size() : order.size(), member);
      if (deduces) {
        deducers.add(new EarlyEqualities(member, deduction.get()));
      }
    }
    deducersFirst = order.toArray(new Member[0]);
  }

  @Override
  public void register(Term atom, int literal) {
    super.register(atom, literal);
    variables = Math.max(variables, Literals.variable(literal) + 1);
  }

  @Override
  protected Verdict search(Effort effort) {
    Verdict verdict = checkMembers(effort);
    counts.checked(effort, verdict, conflictSet());
    return verdict;
  }

  @Override
  protected boolean mayPropagate(Member member, int literal) {
    boolean allowed = super.mayPropagate(member, literal);
    if (allowed) {
      counts.propagating(literal);
    }
    return allowed;
  }

  private Verdict checkMembers(Effort effort) {
    for (int i = 0; i < deducersFirst.length; i++) {
      Verdict verdict = deducersFirst[i].check(Effort.PARTIAL);
      if (verdict != Verdict.CONSISTENT) {
        return verdict;
      }
      if (hasNews() || (i < deducers.size() && deducers.get(i).makeAtoms())) {
        return Verdict.LEMMAS;
      }
    }
    return effort == Effort.FULL ? checkInFull() : Verdict.CONSISTENT;
  }

  private Verdict checkInFull() {
    Verdict verdict = checkEach(Effort.FULL);
    return verdict == Verdict.CONSISTENT ? compareModels() : verdict;
  }

  private Verdict compareModels() {
    rounds.increment();
    List<Term> pairs = comparison.disagreements();
    boolean open = false;
    List<Term> unjudged = comparison.unjudged();
    for (int i = 0; i < unjudged.size(); i += 2) {
      open |= !context.isAssigned(atomFor(unjudged.get(i), unjudged.get(i + 1)));
    }
    for (int i = pairs.size() - 2; i >= 0; i -= 2) {
      int literal = atomFor(pairs.get(i), pairs.get(i + 1));
      context.suggest(literal);
      open |= !context.isAssigned(literal);
    }
    if (!open && !pairs.isEmpty()) {
      throw new IllegalStateException(
          "the theories' models disagree on "
              + Terms.eq(pairs.get(0), pairs.get(1))
              + ", which is assigned");
    }
    return open ? Verdict.LEMMAS : Verdict.CONSISTENT;
  }

  private int atomFor(Term one, Term other) {
    int literal = interfaceEquality(one, other);
    if (Literals.variable(literal) >= variables) {
      variables = Literals.variable(literal) + 1;
      equalities.increment();
      counts.added(literal);
      LOG.trace("interface equality between {} and {}", one, other);
    }
    return literal;
  }

  /**
   * Turns the equalities that a member has at hand into atoms, which the member then propagates.
   */
  private final class EarlyEqualities implements PairSink {
    private final List<Term> shared;
    private final EqualityDeduction deduction;
    private boolean open;

    EarlyEqualities(Member member, EqualityDeduction deduction) {
      this.shared = member.sharedTerms();
      this.deduction = deduction;
    }

    /** Tells whether there is a new atom. */
    boolean makeAtoms() {
      open = false;
      boolean more = true;
      while (more) {
        more = deduction.deduce(Effort.PARTIAL, this);
      }
      return open;
    }

    @Override
    public void add(int one, int other) {
      int known = variables;
      atomFor(shared.get(one), shared.get(other));
      open |= variables > known;
    }
  }
}
