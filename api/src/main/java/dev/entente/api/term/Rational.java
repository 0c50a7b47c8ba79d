package dev.entente.api.term;

import com.google.common.math.LongMath;
import dev.entente.api.kit.Gcd;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An exact, immutable rational number of any size.
 *
 * <p>A number whose reduced numerator and denominator fit in 63 bits is held in two longs, and any
 * other in two {@link BigInteger}s. Each number has one representation, so {@code equals} and
 * {@code hashCode} do not depend on how the number was computed.
 */
public final class Rational implements Comparable<Rational> {
  private static final int CACHED = 256;
  private static final Rational[] SMALL_INTEGERS = new Rational[2 * CACHED + 1];

  static {
    for (int i = 0; i < SMALL_INTEGERS.length; i++) {
      SMALL_INTEGERS[i] = new Rational(i - CACHED, 1, null);
    }
  }

  /** The number 0. */
  public static final Rational ZERO = of(0);

  /** The number 1. */
  public static final Rational ONE = of(1);

  /** The number -1. */
  public static final Rational MINUS_ONE = of(-1);

  /** No small numerator has this value, so negation is safe and it can signal an overflow. */
  private static final long OVERFLOW = Long.MIN_VALUE;

  private record Big(BigInteger numerator, BigInteger denominator) {}

  private final long numerator;
  private final long denominator;
  private final @Nullable Big big;

  private Rational(long numerator, long denominator, @Nullable Big big) {
    this.numerator = numerator;
    this.denominator = denominator;
    this.big = big;
  }

  /** The given integer. */
  public static Rational of(long value) {
    return value == OVERFLOW ? of(BigInteger.valueOf(value)) : reduced(value, 1);
  }

  /** The given integer. */
  public static Rational of(BigInteger value) {
    return reduced(value, BigInteger.ONE);
  }

  /**
   * The given fraction, reduced.
   *
   * @throws ArithmeticException if the denominator is zero
   */
  public static Rational of(long numerator, long denominator) {
    if (numerator == OVERFLOW || denominator == OVERFLOW || denominator == 0) {
      return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }
    long divisor = Long.signum(denominator) * gcd(Math.abs(numerator), Math.abs(denominator));
    return reduced(numerator / divisor, denominator / divisor);
  }

  /**
   * The given fraction, reduced.
   *
   * @throws ArithmeticException if the denominator is zero
   */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger gcd =
        denominator.equals(BigInteger.ONE) ? denominator : Gcd.of(numerator, denominator);
    BigInteger divisor = denominator.signum() < 0 ? gcd.negate() : gcd;
    return divisor.equals(BigInteger.ONE)
        ? reduced(numerator, denominator)
        : reduced(numerator.divide(divisor), denominator.divide(divisor));
  }

  /**
   * Reads an integer ({@code -12}), a decimal ({@code 0.25}) or a fraction ({@code 1/3}).
   *
   * @throws NumberFormatException if the text is none of these
   */
  public static Rational parse(String text) {
    int slash = text.indexOf('/');
    if (slash >= 0) {
      BigInteger denominator = new BigInteger(text.substring(slash + 1));
      if (denominator.signum() == 0) {
        throw new NumberFormatException("zero denominator in " + text);
      }
      return of(new BigInteger(text.substring(0, slash)), denominator);
    }
    int point = text.indexOf('.');
    if (point < 0) {
      return of(new BigInteger(text));
    }
    BigInteger digits = new BigInteger(text.substring(0, point) + text.substring(point + 1));
    return of(digits, BigInteger.TEN.pow(text.length() - point - 1));
  }

  private static Rational reduced(long numerator, long denominator) {
    return denominator == 1 && numerator >= -CACHED && numerator <= CACHED
        ? SMALL_INTEGERS[(int) numerator + CACHED]
        : new Rational(numerator, denominator, null);
  }

  private static Rational reduced(BigInteger numerator, BigInteger denominator) {
    boolean fits = numerator.bitLength() < Long.SIZE && denominator.bitLength() < Long.SIZE;
    return fits && numerator.longValue() != OVERFLOW
        ? reduced(numerator.longValue(), denominator.longValue())
        : new Rational(0, 0, new Big(numerator, denominator));
  }

  /** The numerator in lowest terms, which carries the sign. */
  public BigInteger numerator() {
    return big == null ? BigInteger.valueOf(numerator) : big.numerator;
  }

  /** The denominator in lowest terms, which is positive. */
  public BigInteger denominator() {
    return big == null ? BigInteger.valueOf(denominator) : big.denominator;
  }

  /** Whether the magnitudes of numerator and denominator are both at most 2^63 - 1. */
  public boolean isSmall() {
    return big == null;
  }

  /**
   * The numerator, without allocation.
   *
   * @throws ArithmeticException unless the number {@link #isSmall() is small}
   */
  public long smallNumerator() {
    requireSmall();
    return numerator;
  }

  /**
   * The denominator, without allocation.
   *
   * @throws ArithmeticException unless the number {@link #isSmall() is small}
   */
  public long smallDenominator() {
    requireSmall();
    return denominator;
  }

  private void requireSmall() {
    if (big != null) {
      throw new ArithmeticException(this + " does not fit in two longs");
    }
  }

  /** -1, 0 or 1, as the number is negative, zero or positive. */
  public int signum() {
    return big == null ? Long.signum(numerator) : big.numerator.signum();
  }

  /** Whether the number is 0. */
  public boolean isZero() {
    return big == null && numerator == 0;
  }

  /** Whether the denominator is 1. */
  public boolean isInteger() {
    return big == null ? denominator == 1 : big.denominator.equals(BigInteger.ONE);
  }

  /** {@code -this}. */
  public Rational negate() {
    return big == null
        ? reduced(-numerator, denominator)
        : reduced(big.numerator.negate(), big.denominator);
  }

  /** The absolute value. */
  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  /**
   * {@code 1 / this}.
   *
   * @throws ArithmeticException if the number is zero
   */
  public Rational inverse() {
    if (isZero()) {
      throw new ArithmeticException("division by zero");
    }
    if (big == null) {
      return reduced(Long.signum(numerator) * denominator, Math.abs(numerator));
    }
    return reduced(signum() < 0 ? big.denominator.negate() : big.denominator, big.numerator.abs());
  }

  /** {@code this + other}. */
  public Rational add(Rational other) {
    return other.isZero() ? this : isZero() ? other : addSigned(other, 1);
  }

  /** {@code this - other}. */
  public Rational subtract(Rational other) {
    return other.isZero() ? this : addSigned(other, -1);
  }

  /** Cancels the denominators' common factor first, which keeps the operands short (Knuth). */
  private Rational addSigned(Rational other, int sign) {
    if (big == null && other.big == null) {
      if (denominator == 1 && other.denominator == 1) {
        long sum = sum(numerator, sign * other.numerator);
        if (sum != OVERFLOW) {
          return reduced(sum, 1);
        }
      }
      long common = gcd(denominator, other.denominator);
      long left = product(numerator, other.denominator / common);
      long sum = sum(left, product(sign * other.numerator, denominator / common));
      if (sum != OVERFLOW) {
        long cancelled = gcd(Math.abs(sum), common);
        long below = product(denominator / common, other.denominator / cancelled);
        if (below != OVERFLOW) {
          return reduced(sum / cancelled, below);
        }
      }
    }
    BigInteger common = Gcd.of(denominator(), other.denominator());
    BigInteger ownShare = denominator().divide(common);
    BigInteger left = numerator().multiply(other.denominator().divide(common));
    BigInteger right = other.numerator().multiply(ownShare);
    BigInteger sum = sign > 0 ? left.add(right) : left.subtract(right);
    BigInteger cancelled = common.equals(BigInteger.ONE) ? common : Gcd.of(sum, common);
    return reduced(sum.divide(cancelled), ownShare.multiply(other.denominator().divide(cancelled)));
  }

  /** {@code this * other}. */
  public Rational multiply(Rational other) {
    if (big == null && other.big == null) {
      if (denominator == 1 && other.denominator == 1) {
        long product = product(numerator, other.numerator);
        if (product != OVERFLOW) {
          return reduced(product, 1);
        }
      }
      long first = gcd(Math.abs(numerator), other.denominator);
      long second = gcd(Math.abs(other.numerator), denominator);
      long above = product(numerator / first, other.numerator / second);
      long below = product(denominator / second, other.denominator / first);
      if (above != OVERFLOW && below != OVERFLOW) {
        return reduced(above, below);
      }
    }
    BigInteger first = Gcd.of(numerator(), other.denominator());
    BigInteger second = Gcd.of(other.numerator(), denominator());
    return reduced(
        numerator().divide(first).multiply(other.numerator().divide(second)),
        denominator().divide(second).multiply(other.denominator().divide(first)));
  }

  /**
   * {@code this / other}.
   *
   * @throws ArithmeticException if the other is zero
   */
  public Rational divide(Rational other) {
    return multiply(other.inverse());
  }

  /** The greatest integer that is not above this number. */
  public Rational floor() {
    if (isInteger()) {
      return this;
    }
    if (big == null) {
      return of(Math.floorDiv(numerator, denominator));
    }
    BigInteger truncated = big.numerator.divide(big.denominator);
    return of(signum() < 0 ? truncated.subtract(BigInteger.ONE) : truncated);
  }

  /** The least integer that is not below this number. */
  public Rational ceiling() {
    return isInteger() ? this : floor().add(ONE);
  }

  /** The greatest number of which both are integer multiples; 0 only if both are 0. */
  public Rational gcd(Rational other) {
    if (big == null && other.big == null) {
      long below = product(denominator / gcd(denominator, other.denominator), other.denominator);
      if (below != OVERFLOW) {
        return reduced(gcd(Math.abs(numerator), Math.abs(other.numerator)), below);
      }
    }
    BigInteger ownShare = denominator().divide(Gcd.of(denominator(), other.denominator()));
    return reduced(Gcd.of(numerator(), other.numerator()), ownShare.multiply(other.denominator()));
  }

  @Override
  public int compareTo(Rational other) {
    if (big == null && other.big == null) {
      if (denominator == other.denominator) {
        return Long.compare(numerator, other.numerator);
      }
      long left = Math.multiplyHigh(numerator, other.denominator);
      long right = Math.multiplyHigh(other.numerator, denominator);
      return left != right
          ? Long.compare(left, right)
          : Long.compareUnsigned(numerator * other.denominator, other.numerator * denominator);
    }
    if (signum() != other.signum()) {
      return Integer.compare(signum(), other.signum());
    }
    BigInteger left = numerator().multiply(other.denominator());
    return left.compareTo(other.numerator().multiply(denominator()));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Rational other
        && numerator == other.numerator
        && denominator == other.denominator
        && (big == null
            || (big.numerator.equals(other.numerator())
                && big.denominator.equals(other.denominator())));
  }

  @Override
  public int hashCode() {
    return big == null
        ? Long.hashCode(numerator) + 1_000_003 * Long.hashCode(denominator)
        : big.numerator.hashCode() + 1_000_003 * big.denominator.hashCode();
  }

  /** The number as {@link #parse} reads it: {@code -12} or {@code 1/3}. */
  @Override
  public String toString() {
    if (big == null) {
      return denominator == 1 ? Long.toString(numerator) : numerator + "/" + denominator;
    }
    return isInteger() ? numerator().toString() : numerator() + "/" + denominator();
  }

  private static long sum(long a, long b) {
    long sum = a + b;
    return a == OVERFLOW || b == OVERFLOW || ((a ^ sum) & (b ^ sum)) < 0 ? OVERFLOW : sum;
  }

  private static long product(long a, long b) {
    long low = a * b;
    return Math.multiplyHigh(a, b) == low >> (Long.SIZE - 1) ? low : OVERFLOW;
  }

  /** Most operands are the denominator 1, which needs no loop. */
  private static long gcd(long one, long other) {
    return one == 1 || other == 1 ? 1 : LongMath.gcd(one, other);
  }
}
