package dev.entente.gdpll.arithmetic;

import dev.entente.api.term.Rational;
import dev.entente.gdpll.search.Literal;
import java.util.StringJoiner;

/**
 * An arithmetic literal of the search: a limit on a linear {@link Form}, such as {@code 2x - 3y <=
 * 5}. An upper bound counts as a positive literal, and a lower bound, such as {@code 2x - 3y > 5},
 * as a negative one.
 */
public final class Bound extends Literal {
  final Form form;
  final Rational limit;
  final boolean strict;

  private Bound(Form form, boolean upper, Rational limit, boolean strict) {
    super(form, upper);
    this.form = form;
    this.limit = limit;
    this.strict = strict;
  }

  /**
   * Makes a bound. Over the integers it is tightened, so {@code x < 2.5} becomes {@code x <= 2}.
   */
  static Bound of(Form form, boolean upper, Rational limit, boolean strict) {
    if (!form.isIntegral()) {
      return new Bound(form, upper, limit, strict);
    }
    Rational rounded = upper ? limit.floor() : limit.ceiling();
    if (strict && limit.isInteger()) {
      rounded = upper ? limit.subtract(Rational.ONE) : limit.add(Rational.ONE);
    }
    return new Bound(form, upper, rounded, false);
  }

  /** The form that is bounded. */
  public Form form() {
    return form;
  }

  @Override
  public boolean holds() {
    int order = form.value().compareTo(limit);
    return order == 0 ? !strict : (order < 0) == isPositive();
  }

  @Override
  public Bound negate() {
    return of(form, !isPositive(), limit, !strict);
  }

  @Override
  public boolean implies(Literal literal) {
    Bound other = (Bound) literal;
    int order = limit.compareTo(other.limit);
    return order == 0 ? strict || !other.strict : (order < 0) == isPositive();
  }

  /** Whether it bounds its dominant unknown from above. */
  boolean isUpperOnDominant() {
    return isPositive() == (form.dominantCoefficient().signum() > 0);
  }

  /** The value of the dominant unknown at which the bound changes between true and false. */
  Endpoint endpoint() {
    return new Endpoint(form.solveFor(limit), isUpperOnDominant() != strict);
  }

  /** As {@code lesser < greater}, with positive coefficients on both sides. */
  @Override
  public String toString() {
    StringJoiner lesser = new StringJoiner(" + ").setEmptyValue("0");
    StringJoiner greater = new StringJoiner(" + ").setEmptyValue("0");
    for (int i = 0; i < form.size(); i++) {
      Rational size = form.coefficients[i].abs();
      String factor = size.equals(Rational.ONE) ? "" : size + " ";
      (form.growsWith(i) == isPositive() ? lesser : greater).add(factor + form.unknowns[i].term);
    }
    if (!limit.isZero()) {
      ((limit.signum() > 0) == isPositive() ? greater : lesser).add(limit.abs().toString());
    }
    return lesser + (strict ? " < " : " <= ") + greater;
  }
}
