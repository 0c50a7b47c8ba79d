package dev.entente.theory.lia.rounding;

import dev.entente.api.Counter;
import dev.entente.api.term.Rational;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.lia.relaxation.Relaxation;
import dev.entente.theory.lia.relaxation.WorkBudget;
import dev.entente.theory.lra.number.DeltaRational;
import dev.entente.theory.lra.simplex.Assignment;
import dev.entente.theory.lra.simplex.Row;
import dev.entente.theory.lra.simplex.Tableau;
import dev.entente.theory.lra.simplex.Variable;
import java.math.BigInteger;

/**
 * Tries to turn the simplex's solution into an integer one by small moves, without pivots. It takes
 * the integer unknowns that have fractional values one at a time. Each is basic, so moving a
 * non-basic variable of its row changes it. The smallest moves up and down that make the unknown
 * integral are tried. A move is kept if it violates no bound and makes no other unknown fractional.
 */
public final class Patching {
  private static final int PERCENT_OF_WORK = 10;

  private final Relaxation relaxation;
  private final Tableau tableau;
  private final Assignment assignment;
  private final WorkBudget budget;
  private final Counter patches;

  /** Works on the given relaxation. */
  public Patching(TheoryContext context, Relaxation relaxation) {
    this.relaxation = relaxation;
    this.tableau = relaxation.simplex().tableau();
    this.assignment = relaxation.simplex().assignment();
    this.budget = new WorkBudget(context, PERCENT_OF_WORK);
    this.patches = context.counter("lia.patches");
  }

  /** Patches what it can, and tells whether the solution is then integral. */
  public boolean roundsTheSolution() {
    if (!budget.tryStart()) {
      return false;
    }
    for (Variable basic : relaxation.fractional()) {
      if (!budget.isExhausted() && relaxation.isFractional(basic) && patch(basic)) {
        patches.increment();
      }
    }
    return budget.finish(relaxation.isIntegral());
  }

  private boolean patch(Variable basic) {
    Row row = tableau.rowOf(basic);
    DeltaRational value = new DeltaRational().set(relaxation.valueOf(basic));
    for (int i = 1; i < row.size(); i++) {
      Variable nonBasic = relaxation.variable(row.variable(i));
      if (!nonBasic.isFixed()
          && (nonBasic.isInteger()
              ? tryMovingInteger(nonBasic, row.rate(i), value)
              : tryMovingReal(nonBasic, row.rate(i), value))) {
        return true;
      }
    }
    return false;
  }

  private boolean tryMovingReal(Variable nonBasic, Rational rate, DeltaRational value) {
    DeltaRational down = DeltaRational.of(value.floor(), 0).add(-1, value);
    DeltaRational up = DeltaRational.of(value.ceiling(), 0).add(-1, value);
    return tryMove(nonBasic, new DeltaRational().add(rate.inverse(), down))
        || tryMove(nonBasic, new DeltaRational().add(rate.inverse(), up));
  }

  /**
   * If the rate is p/q, a move by k makes the value integral when {@code p k = -q value (mod q)}.
   */
  private boolean tryMovingInteger(Variable nonBasic, Rational rate, DeltaRational value) {
    BigInteger period = rate.denominator();
    DeltaRational scaled = new DeltaRational().add(Rational.of(period), value);
    if (!scaled.isInteger()) {
      return false;
    }
    BigInteger inverse = rate.numerator().modInverse(period);
    BigInteger up = scaled.real().numerator().negate().multiply(inverse).mod(period);
    return tryMove(nonBasic, DeltaRational.of(Rational.of(up), 0))
        || tryMove(nonBasic, DeltaRational.of(Rational.of(up.subtract(period)), 0));
  }

  private boolean tryMove(Variable nonBasic, DeltaRational amount) {
    budget.spend(1 + nonBasic.columnSize());
    if (!nonBasic.allows(new DeltaRational().set(amount).add(1, relaxation.valueOf(nonBasic)))) {
      return false;
    }
    for (int place = 0; place < nonBasic.columnSize(); place++) {
      Row row = tableau.rowInColumn(nonBasic, place);
      Variable basic = relaxation.variable(row.variable(0));
      DeltaRational value = relaxation.valueOf(basic);
      DeltaRational moved =
          new DeltaRational()
              .set(value)
              .add(row.rate(tableau.entryInColumn(nonBasic, place)), amount);
      if (!basic.allows(moved) || (basic.isInteger() && value.isInteger() && !moved.isInteger())) {
        return false;
      }
    }
    assignment.shift(nonBasic, amount);
    return assignment.commitIfFeasible();
  }
}
