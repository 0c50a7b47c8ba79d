package dev.entente.theory.lia;

import dev.entente.api.Counter;
import dev.entente.api.term.Rational;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.lra.simplex.Assignment;
import dev.entente.theory.lra.simplex.DeltaRational;
import dev.entente.theory.lra.simplex.Row;
import dev.entente.theory.lra.simplex.Tableau;
import dev.entente.theory.lra.simplex.Variable;
import java.math.BigInteger;

/**
 * Makes fractional unknowns integral one by one, by moving a non-basic variable of their row as
 * little as that takes. A move is kept if it breaks no bound and makes no other unknown fractional.
 */
final class Patching {
  private static final int PERCENT_OF_WORK = 10;

  private final Relaxation relaxation;
  private final Tableau tableau;
  private final Assignment assignment;
  private final Schedule schedule;
  private final Counter patches;

  Patching(TheoryContext context, Relaxation relaxation) {
    this.relaxation = relaxation;
    this.tableau = relaxation.simplex().tableau();
    this.assignment = relaxation.simplex().assignment();
    this.schedule = new Schedule(context, PERCENT_OF_WORK);
    this.patches = context.counter("lia.patches");
  }

  /** Patches what it can, and tells whether the solution is then integral. */
  boolean roundsTheSolution() {
    if (!schedule.start()) {
      return false;
    }
    for (Variable basic : relaxation.fractional()) {
      if (!schedule.isOverrun() && relaxation.isFractional(basic) && patch(basic)) {
        patches.increment();
      }
    }
    return schedule.finish(relaxation.isIntegral());
  }

  private boolean patch(Variable basic) {
    Row row = tableau.rowOf(basic);
    DeltaRational value = new DeltaRational().set(relaxation.valueOf(basic));
    for (int i = 1; i < row.size(); i++) {
      Variable lever = relaxation.variable(row.variable(i));
      if (!lever.isFixed()
          && (lever.isInteger()
              ? byInteger(lever, row.rate(i), value)
              : byReal(lever, row.rate(i), value))) {
        return true;
      }
    }
    return false;
  }

  private boolean byReal(Variable lever, Rational rate, DeltaRational value) {
    DeltaRational down = DeltaRational.of(value.floor(), 0).add(-1, value);
    DeltaRational up = DeltaRational.of(value.ceiling(), 0).add(-1, value);
    return tryMove(lever, new DeltaRational().add(rate.inverse(), down))
        || tryMove(lever, new DeltaRational().add(rate.inverse(), up));
  }

  /** With the rate p/q, a move by k suits if {@code p k = -q value (mod q)}. */
  private boolean byInteger(Variable lever, Rational rate, DeltaRational value) {
    BigInteger period = rate.denominator();
    DeltaRational scaled = new DeltaRational().add(Rational.of(period), value);
    if (!scaled.isInteger()) {
      return false;
    }
    BigInteger inverse = rate.numerator().modInverse(period);
    BigInteger up = scaled.real().numerator().negate().multiply(inverse).mod(period);
    return tryMove(lever, DeltaRational.of(Rational.of(up), 0))
        || tryMove(lever, DeltaRational.of(Rational.of(up.subtract(period)), 0));
  }

  private boolean tryMove(Variable lever, DeltaRational amount) {
    schedule.spend(1 + lever.columnSize());
    if (!lever.admits(new DeltaRational().set(amount).add(1, relaxation.valueOf(lever)))) {
      return false;
    }
    for (int place = 0; place < lever.columnSize(); place++) {
      Row row = tableau.rowInColumn(lever, place);
      Variable basic = relaxation.variable(row.variable(0));
      DeltaRational value = relaxation.valueOf(basic);
      DeltaRational moved =
          new DeltaRational().set(value).add(row.rate(tableau.entryInColumn(lever, place)), amount);
      if (!basic.admits(moved) || (basic.isInteger() && value.isInteger() && !moved.isInteger())) {
        return false;
      }
    }
    assignment.shift(lever, amount);
    return assignment.commitIfFeasible();
  }
}
