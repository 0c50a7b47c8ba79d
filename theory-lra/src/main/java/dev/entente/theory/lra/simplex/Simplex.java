package dev.entente.theory.lra.simplex;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.LiteralSink;
import dev.entente.api.kit.IntList;
import dev.entente.api.option.Options;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.lra.number.DeltaRational;
import java.util.Objects;
import java.util.SplittableRandom;

/**
 * Finds values within the bounds, or a row which shows that there are none (Dutertre and de Moura,
 * "A Fast Linear-Arithmetic Solver for DPLL(T)").
 *
 * <p>Each step takes a basic variable that is out of bounds, and a variable of its row that has
 * room to repair it; moves the second until the first is at its bound; and lets the two change
 * places, which is a pivot. If no variable of the row has room, the bounds of the row's variables
 * are the conflict set.
 *
 * <p>{@link SimplexInvariants} lists what holds between the steps.
 */
public final class Simplex {

  private static final int WORK_BETWEEN_POLLS = 20_000;

  /** The invariants are asserted at such intervals that each step pays for about this much work. */
  private static final int WORK_ASSERTED_PER_STEP = 16;

  /** A fraction with a longer denominator is not worth keeping as the value of a free variable. */
  private static final int MAX_DENOMINATOR_BITS = 24;

  private final Environment environment;
  private final Variables variables = new Variables();
  private final BoundTrail bounds = new BoundTrail(variables);
  private final Tableau tableau = new Tableau(variables);
  private final Assignment assignment = new Assignment(variables, tableau);
  private final IntList conflict = new IntList();
  private final DeltaRational gap = new DeltaRational();
  private final DeltaRational step = new DeltaRational();
  private final DeltaRational remainingGap = new DeltaRational();
  private final SplittableRandom random;
  private final PivotRule rule;
  private final Counter pivots;
  private long workSincePoll;

  /** The bounds before this place on the trail have been compared with the values. */
  private int compared;

  /** The committed values are known to satisfy the bounds before this place on the trail. */
  private int satisfied;

  private long assertionsToSkip;

  /** Starts with no variable. */
  public Simplex(Environment environment) {
    this.environment = environment;
    this.random = new SplittableRandom(environment.options().get(Options.SEED));
    this.rule = new PivotRule(variables, tableau, assignment, random);
    this.pivots = environment.counter("lra.pivots");
  }

  /** The unknowns and slacks. */
  public Variables variables() {
    return variables;
  }

  /** The bounds that are assumed. */
  public BoundTrail bounds() {
    return bounds;
  }

  /** The equations. */
  public Tableau tableau() {
    return tableau;
  }

  /** The values. */
  public Assignment assignment() {
    return assignment;
  }

  /** The source of this solver's random choices. */
  public SplittableRandom random() {
    return random;
  }

  /**
   * Assumes a bound. Returns false, with a {@link #explainConflict conflict}, if it contradicts the
   * opposite bound of its variable.
   */
  public boolean assume(Bound bound) {
    Bound opposite = bound.variable.bound(!bound.upper);
    if (opposite != null && !opposite.allows(bound.value)) {
      conflict.clear();
      conflict.add(bound.literal);
      conflict.add(opposite.literal);
      return false;
    }
    bounds.tighten(bound);
    return true;
  }

  /** Keeps only the first bounds, and returns to the committed values. */
  public void retractTo(int boundCount) {
    bounds.truncate(boundCount);
    satisfied = Math.min(satisfied, boundCount);
    abandonSearch();
  }

  /** Returns to the committed values. The next search repairs them for the bounds assumed since. */
  void abandonSearch() {
    compared = satisfied;
    assignment.rollBack();
  }

  /** Gives the literals of the last conflict. */
  public void explainConflict(LiteralSink sink) {
    for (int i = 0; i < conflict.size(); i++) {
      sink.add(conflict.get(i));
    }
  }

  /** Searches for values within the bounds. It gives up only if the solver is told to stop. */
  public Verdict solve() {
    return solve(Long.MAX_VALUE);
  }

  /** Searches for values within the bounds, and gives up after the given amount of work. */
  public Verdict solve(long budget) {
    compareNewBounds();
    rule.startSearch();
    return resume(budget);
  }

  /** Goes on with a search that has just given up. */
  Verdict resume(long budget) {
    long start = environment.work();
    while (true) {
      assert invariantsHold();
      Variable violated = rule.chooseLeaving();
      if (violated == null) {
        assignment.commit();
        satisfied = compared;
        spend(0);
        return Verdict.CONSISTENT;
      }
      boolean repaired = repair(violated);
      spend(1);
      if (!repaired) {
        return Verdict.CONFLICT;
      }
      if (environment.work() - start > budget || shouldStop()) {
        return Verdict.GAVE_UP;
      }
    }
  }

  private boolean invariantsHold() {
    if (assertionsToSkip-- == 0) {
      assertionsToSkip = new SimplexInvariants(this).check() / WORK_ASSERTED_PER_STEP;
    }
    return true;
  }

  /** Moves non-basic variables within their new bounds, and marks basic variables for repair. */
  private void compareNewBounds() {
    for (; compared < bounds.size(); compared++) {
      Variable variable = bounds.get(compared).variable;
      if (variable.basic) {
        assignment.possiblyViolated.add(variable.id);
      } else if (!variable.allows(variable.value)) {
        moveTo(variable, variable.violatedBound().value);
      }
    }
  }

  /** Gives a value to a non-basic variable. */
  public void moveTo(Variable variable, DeltaRational value) {
    assignment.shift(variable, step.set(value).add(-1, variable.value));
  }

  /** Takes one step to bring a variable within its bounds. Returns false at a conflict. */
  private boolean repair(Variable leaving) {
    Bound bound = leaving.violatedBound();
    if (!leaving.basic) {
      moveTo(leaving, bound.value);
      return true;
    }
    Row row = tableau.rowOf(leaving);
    if (leaving.value.denominatorBits() > MAX_DENOMINATOR_BITS && simplifyValues(row)) {
      return true;
    }
    int entry = rule.chooseEntering(row, !bound.upper);
    if (entry == PivotRule.NO_ENTRY) {
      explainRow(row, bound);
      return false;
    }
    entry = rule.lengthenStep(row, entry, bound);
    Variable entering = variables.get(row.variable(entry));
    gap.set(bound.value).add(-1, leaving.value);
    row.addCompensation(step.clear(), entry, 0, gap);
    assignment.shift(entering, step.reduce());
    boolean fits =
        entering.allows(entering.value) && (!entering.integer || entering.value.isInteger());
    if (fits && rule.allowsMoveWithoutPivot(entering)) {
      return true;
    }
    tableau.pivot(row, entry);
    assignment.setToBound(leaving, bound);
    assignment.possiblyViolated.remove(leaving.id);
    rule.countPivot();
    pivots.increment();
    return true;
  }

  /**
   * Moves a row's non-basic reals that have long fractions as values to integers or to bounds, and
   * tells whether there were any. A non-basic variable that is not on a bound keeps the value that
   * it had when it was last basic. Without this step, denominators would grow from one basis to the
   * next without limit.
   */
  private boolean simplifyValues(Row row) {
    boolean moved = false;
    for (int i = 1; i < row.size(); i++) {
      Variable variable = variables.get(row.variable(i));
      if (!variable.integer
          && variable.value.denominatorBits() > MAX_DENOMINATOR_BITS
          && variable.hasRoom(true)
          && variable.hasRoom(false)) {
        DeltaRational below = DeltaRational.of(variable.value.floor(), 0);
        Bound lower = variable.lower;
        moveTo(variable, lower == null || lower.allows(below) ? below : lower.value);
        moved = true;
      }
    }
    return moved;
  }

  /**
   * Pivots a fixed basic variable out of the basis, for a variable of its row. No value changes.
   */
  void exchange(Variable fixed, Variable entering) {
    exchange(Objects.requireNonNull(fixed.lower), entering);
    assignment.commit();
  }

  /** Pivots a basic variable that lies on a bound out of the basis. No value changes. */
  void exchange(Bound reached, Variable entering) {
    Row row = tableau.rowOf(reached.variable);
    int entry = 1;
    while (row.variable(entry) != entering.id) {
      entry++;
    }
    tableau.pivot(row, entry);
    assignment.setToBound(reached.variable, reached);
    pivots.increment();
  }

  /**
   * Records the conflict of a row that cannot be repaired: the violated bound, and the bound that
   * blocks each other variable. If the row stays infeasible with an older and weaker bound, that
   * bound is cited instead. The conflict is then more general, and the engine can jump further
   * back.
   */
  private void explainRow(Row row, Bound violated) {
    conflict.clear();
    row.addProduct(gap.clear(), 0, step.set(violated.value).add(-1, violated.variable.value));
    int sign = gap.signum();
    for (int i = 0; i < row.size(); i++) {
      Variable variable = variables.get(row.variable(i));
      Bound bound = Objects.requireNonNull(variable.bound(violated.upper != row.isPositive(i)));
      while (bound.previous != null) {
        row.addProduct(
            remainingGap.set(gap), i, step.set(bound.previous.value).add(-1, bound.value));
        if (remainingGap.signum() != sign) {
          break;
        }
        gap.set(remainingGap);
        bound = bound.previous;
      }
      conflict.add(bound.literal);
    }
  }

  /** Reports some work, and that of the tableau and the assignment since the last report. */
  void spend(long ownWork) {
    long work = ownWork + tableau.takeWork() + assignment.takeWork();
    environment.spend(work);
    workSincePoll += work;
  }

  /** Whether the check is to end. The clock is read only now and then. */
  boolean shouldStop() {
    if (workSincePoll < WORK_BETWEEN_POLLS) {
      return false;
    }
    workSincePoll = 0;
    return environment.shouldStop();
  }
}
