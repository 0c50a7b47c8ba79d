package dev.entente.gdpll.arithmetic;

import dev.entente.api.term.Rational;
import dev.entente.gdpll.search.Clause;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes bounds: from a linear constraint, or by adding up two bounds so that a variable cancels.
 * Bounds on equal forms share one {@link Form} object, which is then evaluated only once.
 */
final class BoundFactory {
  private Map<Form, Form> table = new HashMap<>();
  private int made;

  /**
   * The bound that says {@code sum + constant <= 0}, or {@code < 0}.
   *
   * @param unknowns at least one, in ascending order of their ids
   * @param coefficients none of them zero; the array is taken over
   */
  Bound atMostZero(Unknown[] unknowns, Rational[] coefficients, Rational constant, boolean strict) {
    Rational content = coefficients[0].abs();
    for (int i = 1; i < coefficients.length; i++) {
      content = content.gcd(coefficients[i]);
    }
    boolean upper = coefficients[0].signum() > 0;
    Rational scale = (upper ? content : content.negate()).inverse();
    for (int i = 0; i < coefficients.length; i++) {
      coefficients[i] = Form.times(scale, coefficients[i]);
    }
    Form form = new Form(made, unknowns, coefficients);
    Form known = table.putIfAbsent(form, form);
    if (known == null) {
      made++;
    } else {
      form = known;
      form.followOrder();
    }
    return Bound.of(form, upper, Form.times(scale, constant).negate(), strict);
  }

  /**
   * Eliminates the dominant unknown x from {@code l <= x} and {@code x <= u}, giving {@code l <=
   * u}.
   *
   * @return null if no unknown is left, in which case the result is false
   */
  @Nullable Bound transitive(Bound lower, Bound upper) {
    Form left = lower.form;
    Form right = upper.form;
    Rational leftFactor = signed(right.dominantCoefficient().abs(), lower);
    Rational rightFactor = signed(left.dominantCoefficient().abs(), upper);
    Unknown[] unknowns = new Unknown[left.size() + right.size() - 2];
    Rational[] coefficients = new Rational[unknowns.length];
    int size = 0;
    for (int i = 0, j = 0; i < left.size() || j < right.size(); ) {
      boolean fromLeft =
          j == right.size() || (i < left.size() && left.unknowns[i].id <= right.unknowns[j].id);
      Unknown unknown = fromLeft ? left.unknowns[i] : right.unknowns[j];
      Rational sum = fromLeft ? Form.times(leftFactor, left.coefficients[i++]) : Rational.ZERO;
      if (j < right.size() && right.unknowns[j].id == unknown.id) {
        sum = sum.add(Form.times(rightFactor, right.coefficients[j++]));
      }
      if (!sum.isZero()) {
        unknowns[size] = unknown;
        coefficients[size++] = sum;
      }
    }
    Rational limit = Form.times(leftFactor, lower.limit).add(Form.times(rightFactor, upper.limit));
    boolean strict = lower.strict || upper.strict;
    if (size == 0) {
      assert limit.signum() < (strict ? 1 : 0) : "the shadow of a conflict is false";
      return null;
    }
    return atMostZero(
        Arrays.copyOf(unknowns, size), Arrays.copyOf(coefficients, size), limit.negate(), strict);
  }

  /** The factor, negated for a lower bound, so that multiplying by it gives an upper bound. */
  private static Rational signed(Rational factor, Bound bound) {
    return bound.isPositive() ? factor : factor.negate();
  }

  /** Drops the deduced forms that occur in none of the clauses. */
  void retain(List<Clause> clauses) {
    Map<Form, Form> kept = new HashMap<>();
    for (Form form : table.keySet()) {
      if (form.given) {
        kept.put(form, form);
      }
    }
    for (Clause clause : clauses) {
      for (int i = 0; i < clause.size(); i++) {
        if (clause.literal(i) instanceof Bound bound && !bound.form.given) {
          kept.put(bound.form, bound.form);
        }
      }
    }
    table = kept;
  }
}
