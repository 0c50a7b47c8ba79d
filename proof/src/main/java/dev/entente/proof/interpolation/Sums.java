package dev.entente.proof.interpolation;

import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;

/** Rounds linear sums, and writes them as terms and atoms. */
final class Sums {
  private Sums() {}

  /** The greatest integer that is not above a sum. */
  static LinearForm floor(LinearForm sum, Rewriter rewriter) {
    if (!sum.hasOnlyIntegerVariables()) {
      return LinearForm.of(rewriter.apply(Arithmetic.TO_INT, sum.toTerm(Sort.REAL)));
    }
    Rational divisor = Rational.of(sum.content().denominator());
    LinearForm scaled = sum.times(divisor);
    LinearForm dividend = plus(scaled.withoutConstant(), scaled.constant().floor());
    return LinearForm.of(
        rewriter.apply(
            Arithmetic.DIV, dividend.toTerm(Sort.INT), Terms.numeral(divisor, Sort.INT)));
  }

  /** Whether all variables, coefficients and the constant of a sum are integers. */
  static boolean isInteger(LinearForm sum) {
    return sum.hasOnlyIntegerVariables() && sum.content().isInteger() && sum.constant().isInteger();
  }

  /** A sum as a term, which has sort Int if it can. */
  static Term termOf(LinearForm sum) {
    return sum.toTerm(isInteger(sum) ? Sort.INT : Sort.REAL);
  }

  static LinearForm plus(LinearForm sum, Rational constant) {
    return sum.plus(LinearForm.of(Terms.real(constant)));
  }

  /** The rewritten atom {@code sum < 0} or {@code sum <= 0}. */
  static Term inequality(LinearForm sum, boolean strict, Rewriter rewriter) {
    return rewriter.apply(strict ? Arithmetic.LT : Arithmetic.LE, termOf(sum), Terms.integer(0));
  }
}
