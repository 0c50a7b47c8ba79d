package dev.entente.smtlib.reading;

import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * SMT-LIB has no literal for a negative number or a fraction, so the printer writes {@code (- 1)}
 * and {@code (/ 1.0 3.0)}. This class reads those forms as numerals again. Other arithmetic on
 * numerals, such as {@code (/ 2 4)}, stays as it is, so that each term prints as it was written.
 */
final class WrittenNumerals {
  private WrittenNumerals() {}

  /** The numeral that is printed as this application, or null if there is none. */
  static @Nullable Term read(Symbol symbol, Term[] arguments) {
    if (symbol == Arithmetic.SUBTRACT && arguments.length == 1 && isPositive(arguments[0])) {
      return Terms.negate(arguments[0]);
    }
    if (symbol == Arithmetic.DIVIDE
        && arguments.length == 2
        && isPositive(arguments[0])
        && isPositive(arguments[1])
        && isFractionInLowestTerms(arguments[0].number(), arguments[1].number())) {
      return Terms.divide(arguments[0], arguments[1]);
    }
    return null;
  }

  private static boolean isPositive(Term term) {
    return term.isNumeral() && term.number().signum() > 0;
  }

  private static boolean isFractionInLowestTerms(Rational numerator, Rational denominator) {
    return numerator.isInteger()
        && denominator.isInteger()
        && !denominator.equals(Rational.ONE)
        && numerator.gcd(denominator).equals(Rational.ONE);
  }
}
