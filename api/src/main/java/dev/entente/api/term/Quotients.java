package dev.entente.api.term;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives integer quotients a normal form, so that quotients and remainders that must agree share one
 * {@code div} term, and the rest cancels by linear arithmetic. There are four rules:
 *
 * <ul>
 *   <li>Multiples of the divisor leave the dividend: {@code (9x + 8y + 11) div 8} is {@code x + y +
 *       1 + (x + 3) div 8}. So a remainder inside a remainder by the same number disappears.
 *   <li>A common factor cancels: {@code (2x + 1) div 8} is {@code x div 4}.
 *   <li>A quotient of a quotient is one quotient: {@code (x div 256) div 256} is {@code x div
 *       65536}. So the digits of a number add up to it, however they are taken.
 *   <li>A low digit drops out: {@code (256y + x mod 256) div 65536} is {@code y div 256}. So a
 *       number that is put together from digits can be taken apart again.
 * </ul>
 */
final class Quotients {
  /** Divisors are multiplied only up to this length, or a deep nest would take quadratic space. */
  private static final int MAX_DIVISOR_BITS = 1024;

  private static final Rational HALF = Rational.of(1, 2);

  private Quotients() {}

  /** The normal form of {@code dividend div divisor}, for a positive divisor. */
  static LinearForm of(LinearForm dividend, Rational divisor) {
    return of(dividend, divisor, true);
  }

  private static LinearForm of(LinearForm dividend, Rational divisor, boolean dropsDigits) {
    LinearSum quotient = new LinearSum();
    while (true) {
      LinearForm whole = wholePart(dividend, divisor);
      quotient.add(whole);
      dividend = dividend.plus(whole.times(divisor.negate()));
      if (dividend.size() == 0) {
        return quotient.toForm();
      }
      Rational common = dividend.content().gcd(divisor);
      divisor = divisor.divide(common);
      Rational constant = dividend.constant().divide(common).floor();
      dividend = plus(dividend.withoutConstant().times(common.inverse()), constant);
      Rational base = dropsDigits ? digitBase(dividend, divisor) : divisor;
      LinearForm shifted = base.equals(divisor) ? null : withoutLowDigit(dividend, base);
      if (shifted != null) {
        dividend = shifted;
        divisor = divisor.divide(base);
        continue;
      }
      if (!isOneQuotient(dividend) || divisor.numerator().bitLength() > MAX_DIVISOR_BITS) {
        Term term =
            Terms.apply(
                Arithmetic.DIV, dividend.toTerm(Sort.INT), Terms.numeral(divisor, Sort.INT));
        return quotient.add(term, Rational.ONE).toForm();
      }
      Term inner = dividend.variable(0);
      Rational innerDivisor = inner.argument(1).number();
      dividend = plus(LinearForm.of(inner.argument(0)), constant.multiply(innerDivisor));
      divisor = divisor.multiply(innerDivisor);
    }
  }

  /**
   * The part of the quotient that needs no rounding. It leaves each coefficient of the dividend as
   * near to 0 as it can be, and the constant at least 0 and below the divisor.
   */
  private static LinearForm wholePart(LinearForm dividend, Rational divisor) {
    LinearSum whole = new LinearSum().addConstant(dividend.constant().divide(divisor).floor());
    for (int i = 0; i < dividend.size(); i++) {
      Rational multiple = dividend.coefficient(i).divide(divisor).subtract(HALF).ceiling();
      if (!multiple.isZero()) {
        whole.add(dividend.variable(i), multiple);
      }
    }
    return whole.toForm();
  }

  /**
   * The least proper factor that the divisor shares with a quotient's coefficient, or the divisor.
   */
  private static Rational digitBase(LinearForm dividend, Rational divisor) {
    Rational least = divisor;
    for (int i = 0; i < dividend.size(); i++) {
      if (dividend.variable(i).is(Arithmetic.DIV)) {
        Rational factor = dividend.coefficient(i).gcd(divisor);
        least = !factor.equals(Rational.ONE) && factor.compareTo(least) < 0 ? factor : least;
      }
    }
    return least;
  }

  /** {@code dividend div base}, or null if that needs a term which the dividend does not have. */
  private static @Nullable LinearForm withoutLowDigit(LinearForm dividend, Rational base) {
    LinearForm shifted = of(dividend, base, false);
    Set<Term> known = new HashSet<>();
    for (int i = 0; i < dividend.size(); i++) {
      known.add(dividend.variable(i));
    }
    for (int i = 0; i < shifted.size(); i++) {
      if (!known.contains(shifted.variable(i))) {
        return null;
      }
    }
    return shifted;
  }

  /** Whether the form is a quotient by a short divisor, plus a constant. */
  private static boolean isOneQuotient(LinearForm form) {
    return form.size() == 1
        && form.coefficient(0).equals(Rational.ONE)
        && form.variable(0).is(Arithmetic.DIV)
        && form.variable(0).argument(1).number().numerator().bitLength() <= MAX_DIVISOR_BITS;
  }

  private static LinearForm plus(LinearForm form, Rational constant) {
    return new LinearSum().add(form).addConstant(constant).toForm();
  }
}
