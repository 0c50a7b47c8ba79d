package dev.entente.theory.lia.equations;

import dev.entente.api.Counter;
import dev.entente.api.LiteralSink;
import dev.entente.api.term.Rational;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.lia.relaxation.Relaxation;
import dev.entente.theory.lra.number.DeltaRational;
import dev.entente.theory.lra.simplex.Bound;
import dev.entente.theory.lra.simplex.Row;
import dev.entente.theory.lra.simplex.Variable;

/**
 * The GCD test, which refutes a row of the tableau by divisibility. For example, {@code 6x + 9y + z
 * = 0} has no integer solution with {@code 1 <= z <= 2}, because {@code 6x + 9y} is a multiple of
 * 3.
 *
 * <p>The row's terms are divided into two parts. The first part has the fixed variables, and in a
 * second attempt also the variables with two bounds and the least coefficient; its sum lies in an
 * interval. The sum of the second part is a multiple of the greatest common divisor of its
 * coefficients. The row is refuted if the interval holds no such multiple.
 */
public final class GcdTest {
  private final TheoryContext context;
  private final Relaxation relaxation;
  private final Counter conflicts;

  /** Works on the given relaxation. */
  public GcdTest(TheoryContext context, Relaxation relaxation) {
    this.context = context;
    this.relaxation = relaxation;
    this.conflicts = context.counter("lia.gcd_conflicts");
  }

  /** Tests the rows of the fractional unknowns, and reports the conflict if a row is refuted. */
  public boolean refutesARow() {
    for (Variable basic : relaxation.fractional()) {
      Row row = relaxation.simplex().tableau().rowOf(basic);
      context.spend(row.size());
      if (refutes(row, Rational.ZERO) || refutes(row, leastCoefficient(row))) {
        conflicts.increment();
        return true;
      }
    }
    return false;
  }

  private Rational leastCoefficient(Row row) {
    Rational least = row.coefficient(0).abs();
    for (int i = 1; i < row.size(); i++) {
      Rational size = row.coefficient(i).abs();
      if (size.compareTo(least) < 0 && !relaxation.variable(row.variable(i)).isFixed()) {
        least = size;
      }
    }
    return least;
  }

  private boolean refutes(Row row, Rational least) {
    Rational divisor = Rational.ZERO;
    for (int i = 0; i < row.size(); i++) {
      if (!isInInterval(row, i, least)) {
        divisor = divisor.gcd(row.coefficient(i));
        if (divisor.equals(Rational.ONE) || !relaxation.variable(row.variable(i)).isInteger()) {
          return false;
        }
      }
    }
    if (divisor.isZero()) {
      return false;
    }
    Rational firstMultiple = intervalEnd(row, least, false, divisor).ceiling();
    Rational lastMultiple = intervalEnd(row, least, true, divisor).floor();
    if (firstMultiple.compareTo(lastMultiple) <= 0) {
      return false;
    }
    LiteralSink conflict = context.conflict();
    for (int i = 0; i < row.size(); i++) {
      Variable variable = relaxation.variable(row.variable(i));
      boolean isMultiple = variable.isInteger() && row.coefficient(i).divide(divisor).isInteger();
      if (isInInterval(row, i, least) && !isMultiple) {
        Relaxation.explainBothBounds(variable, conflict);
      }
    }
    return true;
  }

  private boolean isInInterval(Row row, int entry, Rational least) {
    Variable variable = relaxation.variable(row.variable(entry));
    return variable.bound(false) != null
        && variable.bound(true) != null
        && (variable.isFixed() || row.coefficient(entry).abs().equals(least));
  }

  /** An end of the interval, in units of the divisor. */
  private DeltaRational intervalEnd(Row row, Rational least, boolean maximum, Rational divisor) {
    DeltaRational sum = new DeltaRational();
    for (int i = 0; i < row.size(); i++) {
      Bound bound = relaxation.variable(row.variable(i)).bound(maximum == row.isPositive(i));
      if (bound != null && isInInterval(row, i, least)) {
        sum.add(row.coefficient(i), bound.value());
      }
    }
    return new DeltaRational().add(divisor.inverse(), sum);
  }
}
