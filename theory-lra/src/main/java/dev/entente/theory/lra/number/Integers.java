package dev.entente.theory.lra.number;

import com.google.common.math.LongMath;
import dev.entente.api.kit.Gcd;
import java.math.BigInteger;

/**
 * Integer arithmetic for the simplex: tests that tell when a {@code long} could overflow, and fast
 * greatest common divisors.
 */
public final class Integers {
  /** Two longs of at most this many bits can be added and negated without overflow. */
  public static final int SAFE_BITS = 62;

  /** The work of the cheapest {@link BigInteger} operation, in operations on longs. */
  public static final int BIG_COST = 8;

  private Integers() {}

  /** The number of bits in the magnitude. That of a product is at most the sum of its factors'. */
  public static int bits(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(Math.abs(value));
  }

  /** Whether the number has at most {@link #SAFE_BITS} bits, whatever its sign. */
  public static boolean fits(BigInteger value) {
    return value.bitLength() < SAFE_BITS;
  }

  /**
   * The greatest common divisor: one step of Euclid's algorithm, which often suffices, then binary
   * GCD.
   */
  public static long gcd(long one, long other) {
    long a = Math.min(Math.abs(one), Math.abs(other));
    long b = Math.max(Math.abs(one), Math.abs(other));
    if (a <= 1) {
      return a == 0 ? b : 1;
    }
    return LongMath.gcd(a, b % a);
  }

  /** The greatest common divisor, which is not negative. */
  public static BigInteger gcd(BigInteger one, BigInteger other) {
    return Gcd.of(one, other);
  }

  /** The product, made without allocation if a factor is 0 or 1. */
  public static BigInteger times(BigInteger one, BigInteger other) {
    return other.equals(BigInteger.ONE)
        ? one
        : one.equals(BigInteger.ONE) ? other : one.multiply(other);
  }

  /** The quotient, made without allocation if the divisor is 1. */
  public static BigInteger divide(BigInteger dividend, BigInteger divisor) {
    return divisor.equals(BigInteger.ONE) ? dividend : dividend.divide(divisor);
  }
}
