package dev.entente.theory.lra.number;

import static dev.entente.theory.lra.number.Integers.SAFE_BITS;
import static dev.entente.theory.lra.number.Integers.bits;
import static dev.entente.theory.lra.number.Integers.divide;
import static dev.entente.theory.lra.number.Integers.times;

import dev.entente.api.term.Rational;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A mutable number {@code (real + delta * δ) / denominator}, where δ is an infinitesimal: positive,
 * and smaller than any positive rational. The simplex handles only weak bounds, and δ turns the
 * strict bound {@code x < 3} into {@code x <= 3 - δ} (Dutertre and de Moura).
 *
 * <p>The three integers are longs for as long as they fit, and then no operation allocates. The
 * denominator is positive. Sums are not brought to lowest terms until {@link #reduce} is called, as
 * most are only compared.
 */
public final class DeltaRational implements Comparable<DeltaRational> {
  /** A big number costs one more unit of work for so many bits of its denominator. */
  private static final int BITS_PER_WORK = 8;

  private record Big(BigInteger real, BigInteger delta, BigInteger denominator) {}

  private long real;
  private long delta;
  private long denominator = 1;
  private @Nullable Big big;

  /** Starts as 0. */
  public DeltaRational() {}

  /** The number {@code real + deltas * δ}. */
  public static DeltaRational of(Rational real, int deltas) {
    DeltaRational number = new DeltaRational();
    if (real.isSmall()
        && bits(real.smallNumerator()) <= SAFE_BITS
        && bits(real.smallDenominator()) + bits(deltas) <= SAFE_BITS) {
      number.real = real.smallNumerator();
      number.denominator = real.smallDenominator();
      number.delta = deltas * number.denominator;
    } else {
      BigInteger below = real.denominator();
      number.set(real.numerator(), below.multiply(BigInteger.valueOf(deltas)), below);
    }
    return number;
  }

  /** Takes the value of another number. */
  public DeltaRational set(DeltaRational other) {
    real = other.real;
    delta = other.delta;
    denominator = other.denominator;
    big = other.big;
    return this;
  }

  private void set(BigInteger newReal, BigInteger newDelta, BigInteger newDenominator) {
    if (Integers.fits(newReal) && Integers.fits(newDelta) && Integers.fits(newDenominator)) {
      real = newReal.longValue();
      delta = newDelta.longValue();
      denominator = newDenominator.longValue();
      big = null;
    } else {
      big = new Big(newReal, newDelta, newDenominator);
    }
  }

  /** Becomes 0. */
  public DeltaRational clear() {
    real = 0;
    delta = 0;
    denominator = 1;
    big = null;
    return this;
  }

  /** Adds {@code factor * other}. */
  public DeltaRational add(long factor, DeltaRational other) {
    if (big == null && other.big == null) {
      if (denominator == other.denominator && bits(factor) + other.numeratorBits() <= SAFE_BITS) {
        long newReal = real + factor * other.real;
        long newDelta = delta + factor * other.delta;
        if ((Math.abs(newReal) | Math.abs(newDelta)) >>> SAFE_BITS == 0) {
          real = newReal;
          delta = newDelta;
          return this;
        }
      }
    }
    return add(factor, 1, other);
  }

  /** Adds {@code above / below * other}, where {@code below} is positive. */
  public DeltaRational add(long above, long below, DeltaRational other) {
    if (other.isZero()) {
      return this;
    }
    if (big == null && other.big == null && bits(below) + bits(other.denominator) <= SAFE_BITS) {
      long otherDenominator = below * other.denominator;
      long common = Integers.gcd(denominator, otherDenominator);
      long ownScale = common == 1 ? otherDenominator : otherDenominator / common;
      long otherScale = common == 1 ? denominator : denominator / common;
      if (Math.max(numeratorBits(), bits(denominator)) + bits(ownScale) < SAFE_BITS
          && bits(above) + bits(otherScale) + other.numeratorBits() < SAFE_BITS) {
        real = real * ownScale + above * otherScale * other.real;
        delta = delta * ownScale + above * otherScale * other.delta;
        denominator *= ownScale;
        return this;
      }
    }
    return add(BigInteger.valueOf(above), BigInteger.valueOf(below), other);
  }

  /** Adds {@code above / below * other}, where {@code below} is positive. */
  public DeltaRational add(BigInteger above, BigInteger below, DeltaRational other) {
    if (other.isZero()) {
      return this;
    }
    Big own = widened();
    Big added = other.widened();
    BigInteger otherDenominator = times(below, added.denominator);
    BigInteger ownScale = BigInteger.ONE;
    BigInteger factor = above;
    if (!otherDenominator.equals(own.denominator)) {
      BigInteger common = Integers.gcd(own.denominator, otherDenominator);
      ownScale = divide(otherDenominator, common);
      factor = times(above, divide(own.denominator, common));
    }
    set(
        times(own.real, ownScale).add(times(factor, added.real)),
        times(own.delta, ownScale).add(times(factor, added.delta)),
        times(own.denominator, ownScale));
    return this;
  }

  /** Adds {@code factor * other}. */
  public DeltaRational add(Rational factor, DeltaRational other) {
    return factor.isSmall()
        ? add(factor.smallNumerator(), factor.smallDenominator(), other)
        : add(factor.numerator(), factor.denominator(), other);
  }

  /** Cancels the common factor of the three integers. */
  public DeltaRational reduce() {
    if (big != null) {
      BigInteger common = Integers.gcd(Integers.gcd(big.denominator, big.real), big.delta);
      if (!common.equals(BigInteger.ONE)) {
        set(big.real.divide(common), big.delta.divide(common), big.denominator.divide(common));
      }
    } else if (denominator != 1) {
      long common = Integers.gcd(Integers.gcd(denominator, real), delta);
      if (common != 1) {
        real /= common;
        delta /= common;
        denominator /= common;
      }
    }
    return this;
  }

  @Override
  public int compareTo(DeltaRational other) {
    if (big == null && other.big == null && denominator == other.denominator) {
      return real != other.real ? Long.compare(real, other.real) : Long.compare(delta, other.delta);
    }
    return compareFractions(other);
  }

  private int compareFractions(DeltaRational other) {
    if (big == null && other.big == null) {
      int order = compareProducts(real, other.denominator, other.real, denominator);
      return order != 0
          ? order
          : compareProducts(delta, other.denominator, other.delta, denominator);
    }
    if (signum() != other.signum()) {
      return signum() - other.signum();
    }
    Big left = widened();
    Big right = other.widened();
    int order = times(left.real, right.denominator).compareTo(times(right.real, left.denominator));
    return order != 0
        ? order
        : times(left.delta, right.denominator).compareTo(times(right.delta, left.denominator));
  }

  private static int compareProducts(long a, long b, long c, long d) {
    int order = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
    return order != 0 ? order : Long.compareUnsigned(a * b, c * d);
  }

  /** -1, 0 or 1, as the number is negative, zero or positive. */
  public int signum() {
    if (big == null) {
      return Long.signum(real != 0 ? real : delta);
    }
    return big.real.signum() != 0 ? big.real.signum() : big.delta.signum();
  }

  private boolean isZero() {
    return big == null && (real | delta) == 0;
  }

  /** Whether the number is an integer, with no infinitesimal part. */
  public boolean isInteger() {
    if (big == null) {
      return delta == 0 && (denominator == 1 || real % denominator == 0);
    }
    return big.delta.signum() == 0
        && (big.denominator.equals(BigInteger.ONE)
            || big.real.remainder(big.denominator).signum() == 0);
  }

  /** The part without δ. */
  public Rational real() {
    return big == null ? Rational.of(real, denominator) : Rational.of(big.real, big.denominator);
  }

  /** The coefficient of δ. */
  public Rational infinitesimal() {
    return big == null ? Rational.of(delta, denominator) : Rational.of(big.delta, big.denominator);
  }

  /** The part without δ, roughly: for heuristics only. */
  public double approximate() {
    return big == null
        ? (double) real / denominator
        : big.real.doubleValue() / big.denominator.doubleValue();
  }

  /** The rational that results when δ is replaced by a number. */
  public Rational at(Rational valueOfDelta) {
    return real().add(infinitesimal().multiply(valueOfDelta));
  }

  /** The greatest integer that is not above this number. */
  public Rational floor() {
    Rational part = real();
    return part.isInteger() && infinitesimal().signum() < 0
        ? part.subtract(Rational.ONE)
        : part.floor();
  }

  /** The least integer that is not below this number. */
  public Rational ceiling() {
    return isInteger() ? real() : floor().add(Rational.ONE);
  }

  /** A hash code that equal numbers share once they are {@link #reduce reduced}. */
  public int hash() {
    Big parts = big;
    long mixed =
        parts == null
            ? (real * 1_000_003 + delta) * 1_000_003 + denominator
            : (parts.real.longValue() * 1_000_003 + parts.delta.longValue()) * 1_000_003
                + parts.denominator.longValue();
    return Long.hashCode(mixed * 0x9E3779B97F4A7C15L);
  }

  /** The work of an operation on this number, which is 1 while the number fits in longs. */
  public int cost() {
    return big == null ? 1 : Integers.BIG_COST + big.denominator.bitLength() / BITS_PER_WORK;
  }

  /** The number of bits in the denominator. */
  public int denominatorBits() {
    return big == null ? bits(denominator) : big.denominator.bitLength();
  }

  private int numeratorBits() {
    return bits(Math.abs(real) | Math.abs(delta));
  }

  private Big widened() {
    return big != null
        ? big
        : new Big(
            BigInteger.valueOf(real), BigInteger.valueOf(delta), BigInteger.valueOf(denominator));
  }

  @Override
  public String toString() {
    return real() + " + " + infinitesimal() + "δ";
  }
}
