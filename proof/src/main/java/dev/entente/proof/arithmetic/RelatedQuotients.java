package dev.entente.proof.arithmetic;

import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a split between two quotients that rise and fall together, such as {@code (2x + 1) div 8}
 * and {@code x div 4}, which rewriting takes for equal. Their difference has only a few values, so
 * a few splits on it settle the case. Splits on other sums can take as many steps as the divisors
 * are large.
 *
 * <p>The <em>exact</em> form of a quotient is its dividend over its divisor, with no rounding at
 * any depth. Two quotients are related if their exact forms differ only by whole multiples of
 * variables and by a constant.
 */
public final class RelatedQuotients {
  private static final LinearForm ZERO = LinearForm.of(Map.of(), Rational.ZERO);

  private RelatedQuotients() {}

  /** The atom to split on; null if no two related quotients have a fractional difference. */
  public static @Nullable Term choose(Bounds bounds, FarkasSimplex solution) {
    Map<Term, LinearForm> exactForms = new HashMap<>();
    // By the fractional coefficients of an exact form: how the first such quotient differs from it.
    Map<LinearForm, LinearForm> roundings = new HashMap<>(Map.of(ZERO, ZERO));
    for (Term quotient : innermostFirst(solution)) {
      Rational divisor = quotient.argument(1).number();
      LinearForm exact =
          unrounded(bounds.formOf(quotient.argument(0)), exactForms).times(divisor.inverse());
      exactForms.put(quotient, exact);
      Rational sign = Rational.of(divisor.signum());
      LinearForm rounding =
          exact.plus(LinearForm.of(quotient).times(Rational.MINUS_ONE)).times(sign);
      LinearForm related = roundings.putIfAbsent(fractionalPart(rounding), rounding);
      if (related != null) {
        LinearForm difference = rounding.plus(related.times(Rational.MINUS_ONE));
        if (difference.size() > 0 && !solution.valueOf(difference).isInteger()) {
          difference = difference.times(difference.content().inverse());
          return Bounds.atMost(difference, solution.valueOf(difference).floor());
        }
      }
    }
    return null;
  }

  private static List<Term> innermostFirst(FarkasSimplex solution) {
    List<Term> quotients = new ArrayList<>();
    for (Term variable : solution.variables()) {
      if (variable.is(Arithmetic.DIV)
          && variable.arity() == 2
          && variable.argument(1).isNumeral()
          && !variable.argument(1).number().isZero()) {
        quotients.add(variable);
      }
    }
    quotients.sort(Comparator.comparingInt(Term::depth));
    return quotients;
  }

  /** A sum without its constant, and with the exact form in the place of each quotient. */
  private static LinearForm unrounded(LinearForm sum, Map<Term, LinearForm> exactForms) {
    LinearForm result = ZERO;
    for (int i = 0; i < sum.size(); i++) {
      Term variable = sum.variable(i);
      LinearForm exact =
          exactForms.getOrDefault(
              variable, LinearForm.of(Map.of(variable, Rational.ONE), Rational.ZERO));
      result = result.plus(exact.times(sum.coefficient(i)));
    }
    return result;
  }

  private static LinearForm fractionalPart(LinearForm sum) {
    Map<Term, Rational> fractions = new HashMap<>();
    for (int i = 0; i < sum.size(); i++) {
      Rational coefficient = sum.coefficient(i);
      if (!coefficient.isInteger()) {
        fractions.put(sum.variable(i), coefficient.subtract(coefficient.floor()));
      }
    }
    return LinearForm.of(fractions, Rational.ZERO);
  }
}
