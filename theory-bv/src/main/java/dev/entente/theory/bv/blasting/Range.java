package dev.entente.theory.bv.blasting;

import static dev.entente.theory.bv.blasting.GateGraph.FALSE;
import static dev.entente.theory.bv.blasting.GateGraph.TRUE;

import java.math.BigInteger;

/**
 * The values that a word can have: it is congruent, modulo two to its width, to an integer between
 * two bounds. Such a <em>wrapped interval</em> (Navas, Schachte, Søndergaard and Stuckey) is
 * neither signed nor unsigned, and sums and products need no case for overflow.
 *
 * <p>Invariant: the lower bound is an unsigned value, and the range has at most as many integers as
 * the word has values.
 */
final class Range {
  final BigInteger low;
  final BigInteger high;
  private final int width;

  private Range(BigInteger low, BigInteger high, int width) {
    this.low = low;
    this.high = high;
    this.width = width;
  }

  static Range of(BigInteger low, BigInteger high, int width) {
    if (high.subtract(low).bitLength() > width) {
      return full(width);
    }
    BigInteger turns = low.shiftRight(width).shiftLeft(width);
    return new Range(low.subtract(turns), high.subtract(turns), width);
  }

  static Range full(int width) {
    return new Range(
        BigInteger.ZERO, BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE), width);
  }

  /** What the top wires of a word show: constants, or copies of one wire. */
  static Range of(int[] word) {
    int width = word.length;
    int unknown = width;
    BigInteger low = BigInteger.ZERO;
    while (unknown > 0 && GateGraph.isConstant(word[unknown - 1])) {
      low = word[--unknown] == TRUE ? low.setBit(unknown) : low;
    }
    if (unknown == width) {
      while (unknown > 1 && word[unknown - 2] == word[width - 1]) {
        unknown--;
      }
      low = BigInteger.ONE.shiftLeft(unknown - 1).negate();
    }
    return of(low, low.add(full(unknown).high), width);
  }

  /** The least and the greatest value as unsigned numbers, or as signed ones. */
  BigInteger least(boolean signed) {
    return wraps(signed)
        ? (signed ? half().negate() : BigInteger.ZERO)
        : low.subtract(shift(signed));
  }

  BigInteger greatest(boolean signed) {
    return wraps(signed) ? full(signed ? width - 1 : width).high : high.subtract(shift(signed));
  }

  private BigInteger half() {
    return BigInteger.ONE.shiftLeft(width - 1);
  }

  /** Whether the range runs past the greatest number and on to the least. */
  private boolean wraps(boolean signed) {
    return high.subtract(shift(signed)).bitLength() > (signed ? width - 1 : width);
  }

  private BigInteger shift(boolean signed) {
    return signed && low.testBit(width - 1) ? BigInteger.ONE.shiftLeft(width) : BigInteger.ZERO;
  }

  /** Whichever range has fewer values. */
  Range orNarrower(Range other) {
    return high.subtract(low).compareTo(other.high.subtract(other.low)) <= 0 ? this : other;
  }

  Range plus(Range other) {
    return of(low.add(other.low), high.add(other.high), width);
  }

  Range negated() {
    return of(high.negate(), low.negate(), width);
  }

  Range times(Range other) {
    return times(other, false).orNarrower(times(other, true));
  }

  private Range times(Range other, boolean signed) {
    BigInteger first = least(signed).multiply(other.least(signed));
    BigInteger second = least(signed).multiply(other.greatest(signed));
    BigInteger third = greatest(signed).multiply(other.least(signed));
    BigInteger fourth = greatest(signed).multiply(other.greatest(signed));
    return of(
        first.min(second).min(third).min(fourth), first.max(second).max(third).max(fourth), width);
  }

  /** The range of a concatenation. */
  Range followedBy(Range lower) {
    return of(
        low.shiftLeft(lower.width).add(lower.least(false)),
        high.shiftLeft(lower.width).add(lower.greatest(false)),
        width + lower.width);
  }

  /** A range that includes both. */
  Range union(Range other) {
    return union(other, false).orNarrower(union(other, true));
  }

  private Range union(Range other, boolean signed) {
    return of(
        least(signed).min(other.least(signed)),
        greatest(signed).max(other.greatest(signed)),
        width);
  }

  boolean isDisjointFrom(Range other) {
    Range difference = plus(other.negated());
    return difference.least(false).signum() > 0;
  }

  /**
   * A word of this range without the gates of its top bits, where those are the same for all values
   * or are copies of a sign.
   */
  int[] narrowed(int[] word) {
    int[] result = word.clone();
    if (!wraps(false)) {
      for (int i = low.xor(high).bitLength(); i < width; i++) {
        result[i] = low.testBit(i) ? TRUE : FALSE;
      }
    } else {
      int sign = Math.max(least(true).bitLength(), greatest(true).bitLength());
      for (int i = sign + 1; i < width; i++) {
        result[i] = word[sign];
      }
    }
    return result;
  }
}
