package dev.entente.theory.lra.simplex;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.LiteralSink;
import dev.entente.api.kit.IntList;
import dev.entente.api.option.Options;
import dev.entente.api.theory.Verdict;
import java.util.Objects;
import java.util.SplittableRandom;

/**
 * Finds values within the bounds, or a row which shows that there are none (Dutertre and de Moura,
 * "A Fast Linear-Arithmetic Solver for DPLL(T)").
 *
 * <p>It takes a basic variable that is out of bounds, and a variable of its row that has room to
 * repair it; moves the second until the first is at its bound; and lets the two change places. If
 * no variable of the row has room, their bounds are the conflict.
 */
public final class Simplex {

  private static final int WORK_BETWEEN_POLLS = 20_000;

  /** A fraction with a longer denominator is not worth keeping as the value of a free variable. */
  private static final int MAX_DENOMINATOR_BITS = 24;

  private final Environment environment;
  private final Variables variables = new Variables();
  private final Bounds bounds = new Bounds();
  private final Tableau tableau = new Tableau(variables);
  private final Assignment assignment = new Assignment(variables, tableau);
  private final IntList conflict = new IntList();
  private final DeltaRational gap = new DeltaRational();
  private final DeltaRational step = new DeltaRational();
  private final DeltaRational rest = new DeltaRational();
  private final SplittableRandom random;
  private final PivotRule rule;
  private final Counter pivots;
  private long workSincePoll;

  /** The bounds before this place on the trail have been compared with the values. */
  private int compared;

  Simplex(Environment environment) {
    this.environment = environment;
    this.random = new SplittableRandom(environment.options().get(Options.SEED));
    this.rule = new PivotRule(variables, assignment, random);
    this.pivots = environment.counter("lra.pivots");
  }

  /** The unknowns and slacks. */
  public Variables variables() {
    return variables;
  }

  /** The bounds that are assumed. */
  public Bounds bounds() {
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
   * Assumes a bound. Answers false, with a {@link #explainConflict conflict}, if it crosses
   * another.
   */
  public boolean assume(Bound bound) {
    Bound opposite = bound.variable.bound(!bound.upper);
    if (opposite != null && !opposite.admits(bound.value)) {
      conflict.clear();
      conflict.add(bound.literal);
      conflict.add(opposite.literal);
      return false;
    }
    bounds.tighten(bound);
    return true;
  }

  /** Keeps only the first bounds, which the values of the last successful search must satisfy. */
  public void retractTo(int boundCount) {
    bounds.truncate(boundCount);
    compared = Math.min(compared, boundCount);
    assignment.rollBack();
  }

  /** Gives the literals of the last conflict. */
  public void explainConflict(LiteralSink sink) {
    for (int i = 0; i < conflict.size(); i++) {
      sink.add(conflict.get(i));
    }
  }

  /** Searches for values within the bounds: consistent, a conflict, or told to stop. */
  public Verdict solve() {
    return solve(Long.MAX_VALUE);
  }

  /** Searches for values within the bounds, and gives up after the given amount of work. */
  public Verdict solve(long budget) {
    compareNewBounds();
    long start = environment.work();
    rule.startSearch();
    while (true) {
      Variable violated = rule.chooseLeaving();
      if (violated == null) {
        assignment.commit();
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

  private void compareNewBounds() {
    for (; compared < bounds.size(); compared++) {
      Variable variable = bounds.get(compared).variable;
      if (variable.basic) {
        assignment.suspects.add(variable.id);
      } else if (!variable.admits(variable.value)) {
        moveTo(variable, variable.violatedBound().value);
      }
    }
  }

  /** Gives a value to a non-basic variable. */
  public void moveTo(Variable variable, DeltaRational value) {
    assignment.shift(variable, step.set(value).add(-1, variable.value));
  }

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
    Variable entering = variables.get(row.variable(entry));
    gap.set(bound.value).add(-1, leaving.value);
    row.addBalance(step.clear(), entry, 0, gap);
    assignment.shift(entering, step.reduce());
    boolean fits =
        entering.admits(entering.value) && (!entering.integer || entering.value.isInteger());
    if (fits && rule.allowsShortcut(entering)) {
      return true;
    }
    tableau.pivot(row, entry);
    assignment.settle(leaving, bound);
    assignment.suspects.remove(leaving.id);
    rule.countPivot();
    pivots.increment();
    return true;
  }

  /**
   * Moves the non-basic reals of a row from long fractions to integers or bounds, and tells whether
   * there were any. Off its bounds, such a variable has a value that an earlier basis gave it; left
   * there, denominators would multiply from one basis to the next without end.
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
        moveTo(variable, lower == null || lower.admits(below) ? below : lower.value);
        moved = true;
      }
    }
    return moved;
  }

  /** Lets a fixed basic variable leave the basis for one of its row. No value changes. */
  void exchange(Variable fixed, Variable entering) {
    Row row = tableau.rowOf(fixed);
    int entry = 1;
    while (row.variable(entry) != entering.id) {
      entry++;
    }
    tableau.pivot(row, entry);
    assignment.settle(fixed, Objects.requireNonNull(fixed.lower));
    assignment.commit();
    pivots.increment();
  }

  /**
   * The row's bounds are the conflict. Where it is violated by more than is needed, a bound gives
   * way to the weaker one that it replaced: that makes the conflict more general, and lets the
   * search jump further back.
   */
  private void explainRow(Row row, Bound violated) {
    conflict.clear();
    row.addProduct(gap.clear(), 0, step.set(violated.value).add(-1, violated.variable.value));
    int sign = gap.signum();
    for (int i = 0; i < row.size(); i++) {
      Variable variable = variables.get(row.variable(i));
      Bound bound = Objects.requireNonNull(variable.bound(violated.upper != row.isPositive(i)));
      while (bound.previous != null) {
        row.addProduct(rest.set(gap), i, step.set(bound.previous.value).add(-1, bound.value));
        if (rest.signum() != sign) {
          break;
        }
        gap.set(rest);
        bound = bound.previous;
      }
      conflict.add(bound.literal);
    }
  }

  /** Reports some work, and that of the tableau and the assignment since the last report. */
  void spend(long own) {
    long work = own + tableau.takeWork() + assignment.takeWork();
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
