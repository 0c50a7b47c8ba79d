package dev.entente.theory.bv.rewriting;

import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.theory.bv.terms.Operator;
import dev.entente.theory.bv.terms.Words;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The rules for quotients and remainders. */
final class Divisions {
  private Divisions() {}

  /** Simplifies {@code bvudiv} or {@code bvurem} by a constant. */
  static Term byConstant(Term term) {
    Term dividend = term.argument(0);
    BigInteger divisor = Words.value(term.argument(1));
    int width = Words.width(term);
    if (divisor.signum() == 0) {
      return term.is(Operator.UDIV) ? Words.constant(-1, width) : dividend;
    }
    if (divisor.bitCount() > 1) {
      return term;
    }
    int exponent = divisor.getLowestSetBit();
    if (term.is(Operator.UDIV)) {
      return Slices.shift(Operator.LSHR, dividend, exponent);
    }
    return exponent == 0
        ? Words.constant(0, width)
        : Slices.zeroExtend(Slices.extract(dividend, exponent - 1, 0), width - exponent);
  }

  /** A quotient times its divisor is the dividend less the remainder, even if the divisor is 0. */
  static @Nullable Term timesDivisor(Term term) {
    for (int i = 0; term.arity() == 2 && i < 2; i++) {
      Term quotient = term.argument(i);
      boolean isQuotient = quotient.is(Operator.UDIV) || quotient.is(Operator.SDIV);
      if (isQuotient && quotient.argument(1).equals(term.argument(1 - i))) {
        Operator remainder = quotient.is(Operator.UDIV) ? Operator.UREM : Operator.SREM;
        return Sum.difference(quotient.argument(0), Terms.apply(remainder, quotient.arguments()));
      }
    }
    return null;
  }

  /**
   * The upper bits of a product as a quotient, if they are one. Compilers divide by a constant
   * {@code d} by multiplying with about {@code 2^low / d} and dropping the low bits (Granlund and
   * Montgomery). A divider by a small constant has far fewer gates than that multiplier.
   */
  static @Nullable Term byReciprocal(Term product, int high, int low) {
    if (!product.is(Operator.MUL) || !Sum.isMultiple(product)) {
      return null;
    }
    Term widened = product.argument(1);
    if (!widened.is(Operator.CONCAT) || !Words.isZero(widened.argument(0))) {
      return null;
    }
    int width = Words.width(widened) - Words.width(widened.argument(0));
    BigInteger reciprocal = Words.value(product.argument(0));
    BigInteger greatest = BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
    if (reciprocal.signum() == 0 || reciprocal.multiply(greatest).bitLength() > high + 1) {
      return null;
    }
    BigInteger scale = BigInteger.ONE.shiftLeft(low);
    BigInteger divisor = scale.subtract(BigInteger.ONE).divide(reciprocal).add(BigInteger.ONE);
    BigInteger excess = reciprocal.multiply(divisor).subtract(scale);
    // The product is too large by excess * dividend / divisor, which must not reach the next
    // quotient.
    boolean isExact = excess.multiply(greatest).compareTo(scale) < 0;
    if (!isExact || 2 * divisor.bitLength() > width) {
      return null;
    }
    Term dividend = Slices.extract(widened, width - 1, 0);
    Term quotient =
        byConstant(Terms.apply(Operator.UDIV, dividend, Words.constant(divisor, width)));
    int extra = high - low + 1 - width;
    return extra < 0 ? Slices.extract(quotient, high - low, 0) : Slices.zeroExtend(quotient, extra);
  }
}
