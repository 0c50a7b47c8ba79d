package dev.entente.theory.lra.simplex;

import dev.entente.api.Counter;
import dev.entente.api.option.Option;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.lra.number.DeltaRational;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Limits the simplex in the partial checks of a pseudo-Boolean problem, which is one whose unknowns
 * nearly all take two values. On some such problems, like a knapsack or a pigeonhole, the simplex
 * finds conflicts that clause learning never would. On others, like a sudoku, fractions satisfy
 * every constraint, and the pivots are costly and useless.
 *
 * <p>So the simplex has a credit of work, which grows with each conflict that it finds and with the
 * work that the rest of the solver does. When the credit runs out, partial checks are
 * <em>deferred</em> until it has grown again. Meanwhile {@link BoundPropagation} alone treats each
 * sum, as a pseudo-Boolean solver would. A full check first has the engine give each 0/1 unknown
 * its value, and then runs the simplex.
 */
public final class PivotBudget {
  /** Whether partial checks may be deferred. */
  public static final Option<Boolean> ENABLED =
      Option.flag(
          "lra.pivot-budget",
          true,
          "On sums of 0/1 variables, only propagate bounds in partial checks while pivots find too few conflicts.");

  /** The work that the simplex may do before it has found any conflict. */
  public static final Option<Long> FIRST_CREDIT =
      Option.integer(
          "lra.pivot-credit",
          1_000_000,
          0,
          1L << 40,
          "The work that pivots on sums of 0/1 variables may take before they have found a conflict.");

  /** A conflict earns the first credit divided by this. */
  private static final int CONFLICTS_PER_FIRST_CREDIT = 50;

  /** So many units of work in the rest of the solver earn one of credit. */
  private static final int OTHER_WORK_PER_CREDIT = 8;

  /** Of this many unknowns, one may take more than two values. */
  private static final int UNKNOWNS_PER_EXCEPTION = 10;

  private final TheoryContext context;
  private final Simplex simplex;
  private final boolean enabled;
  private final long firstCredit;
  private final Counter deferrals;
  private long credit;

  /** The work of the rest of the solver that has not earned credit yet. */
  private long otherWork;

  private long workAfterLastCheck;

  /** The credit at which the deferral ends. It doubles each time, so that long searches finish. */
  private long creditToResume;

  private boolean deferring;

  PivotBudget(TheoryContext context, Simplex simplex) {
    this.context = context;
    this.simplex = simplex;
    enabled = context.options().get(ENABLED);
    firstCredit = context.options().get(FIRST_CREDIT);
    deferrals = context.counter("lra.deferrals");
    credit = firstCredit;
    creditToResume = firstCredit;
    workAfterLastCheck = context.work();
  }

  /** Whether partial checks are deferred, so that the values may violate bounds. */
  boolean isDeferring() {
    return deferring;
  }

  /** Runs the simplex. A deferred check counts as consistent. */
  Verdict solve(Effort effort) {
    if (!enabled) {
      return simplex.solve();
    }
    long start = context.work();
    otherWork += start - workAfterLastCheck;
    credit += otherWork / OTHER_WORK_PER_CREDIT;
    otherWork %= OTHER_WORK_PER_CREDIT;
    deferring &= credit < creditToResume;
    Verdict verdict = effort == Effort.FULL ? solveFully() : solvePartially();
    workAfterLastCheck = context.work();
    credit = Math.max(0, credit - (workAfterLastCheck - start));
    credit += verdict == Verdict.CONFLICT ? firstCredit / CONFLICTS_PER_FIRST_CREDIT : 0;
    return verdict;
  }

  private Verdict solvePartially() {
    if (deferring) {
      return Verdict.CONSISTENT;
    }
    Verdict verdict = simplex.solve(credit);
    if (verdict != Verdict.GAVE_UP || context.shouldStop()) {
      return verdict;
    }
    if (!isPseudoBoolean()) {
      credit += (long) UNKNOWNS_PER_EXCEPTION * simplex.variables().size() + firstCredit;
      return simplex.resume(Long.MAX_VALUE);
    }
    simplex.abandonSearch();
    deferring = true;
    creditToResume = 2 * creditToResume + 1;
    deferrals.increment();
    return Verdict.CONSISTENT;
  }

  /** After deferred checks, the engine has fixed most unknowns, and they need no pivots. */
  private Verdict solveFully() {
    if (deferring && splitOpenUnknowns()) {
      return Verdict.LEMMAS;
    }
    if (deferring) {
      List<Variable> fixed = new ArrayList<>();
      List<DeltaRational> values = new ArrayList<>();
      for (Variable unknown : simplex.variables().unknowns()) {
        if (unknown.isFixed()) {
          fixed.add(unknown);
          values.add(Objects.requireNonNull(unknown.lower).value);
        }
      }
      simplex.assignment().set(fixed, values);
    }
    return simplex.solve();
  }

  /** Makes an atom for each 0/1 integer that has none for the engine to decide; false if none. */
  private boolean splitOpenUnknowns() {
    boolean split = false;
    for (Variable unknown : simplex.variables().unknowns()) {
      if (unknown.integer && !unknown.isFixed() && unknown.isTwoValued()) {
        DeltaRational least = unknown.firstBound(false).value;
        if (!unknown.atoms.hasInequalityAt(least)) {
          Inequalities.atMost(context, unknown.form, least.real());
          split = true;
        }
      }
    }
    return split;
  }

  private boolean isPseudoBoolean() {
    List<Variable> unknowns = simplex.variables().unknowns();
    int exceptions = 0;
    for (int i = 0; i < unknowns.size(); i++) {
      if (!unknowns.get(i).isTwoValued()
          && ++exceptions > unknowns.size() / UNKNOWNS_PER_EXCEPTION) {
        return false;
      }
    }
    return true;
  }
}
