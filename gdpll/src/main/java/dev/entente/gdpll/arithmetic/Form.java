package dev.entente.gdpll.arithmetic;

import dev.entente.api.term.Rational;
import dev.entente.gdpll.search.Expression;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A linear form without a constant, such as {@code 2x - 3y}, with its unknowns in ascending order
 * of their ids. The coefficients are coprime integers and the first is positive, so all parallel
 * constraints are bounds on the same form.
 */
public final class Form extends Expression {
  final Unknown[] unknowns;
  final Rational[] coefficients;
  private final int hash;
  private Rational value = Rational.ZERO;

  /** Whether an atom of the problem bounds the form, which is then never dropped. */
  boolean given;

  Form(int id, Unknown[] unknowns, Rational[] coefficients) {
    super(id, unknowns);
    this.unknowns = unknowns;
    this.coefficients = coefficients;
    int sum = 0;
    for (int i = 0; i < unknowns.length; i++) {
      sum = (sum + unknowns[i].id) * 0x9E3779B1 + coefficients[i].hashCode();
    }
    hash = sum;
  }

  /** The unknown at an index. */
  public Unknown unknown(int index) {
    return unknowns[index];
  }

  /** Whether the form grows with the unknown at an index. */
  public boolean growsWith(int index) {
    return coefficients[index].signum() > 0;
  }

  Rational value() {
    refresh();
    return value;
  }

  @Override
  protected void evaluate() {
    Rational sum = Rational.ZERO;
    for (int i = 0; i < unknowns.length; i++) {
      sum = sum.add(times(coefficients[i], unknowns[i].value));
    }
    value = sum;
  }

  /** A product, which is quick for the coefficients of a difference. */
  static Rational times(Rational coefficient, Rational number) {
    if (coefficient.equals(Rational.ONE)) {
      return number;
    }
    return coefficient.equals(Rational.MINUS_ONE) ? number.negate() : coefficient.multiply(number);
  }

  Rational dominantCoefficient() {
    return coefficients[dominantIndex()];
  }

  /** The value of the dominant unknown at which the form would have the wanted value. */
  Rational solveFor(Rational wanted) {
    Rational change = times(dominantCoefficient().inverse(), wanted.subtract(value()));
    return unknowns[dominantIndex()].value.add(change);
  }

  boolean isIntegral() {
    return unknowns[0].term.sort().isInt();
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Form other
        && Arrays.equals(unknowns, other.unknowns)
        && Arrays.equals(coefficients, other.coefficients);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
