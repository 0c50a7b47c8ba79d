package dev.entente.theory.bv.blasting;

import static dev.entente.theory.bv.blasting.GateGraph.FALSE;
import static dev.entente.theory.bv.blasting.GateGraph.TRUE;
import static dev.entente.theory.bv.blasting.GateGraph.not;

import dev.entente.api.kit.Watchdog;
import dev.entente.theory.bv.terms.Operator;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * The textbook circuits for operations on words: ripple-carry adders, comparators, barrel shifters,
 * a shift-and-add multiplier and a restoring divider. A word is an array of wires, the least
 * significant first, and is never changed once it is made.
 */
final class Circuits {
  private final GateGraph gates;

  Circuits(GateGraph gates) {
    this.gates = gates;
  }

  static int[] constant(BigInteger value, int width) {
    int[] word = new int[width];
    for (int i = 0; i < width; i++) {
      word[i] = value.testBit(i) ? TRUE : FALSE;
    }
    return word;
  }

  static int sign(int[] word) {
    return word[word.length - 1];
  }

  static int[] complement(int[] word) {
    int[] result = new int[word.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = not(word[i]);
    }
    return result;
  }

  /** The word with copies of a wire above it, up to a width. */
  static int[] extend(int[] word, int width, int filler) {
    int[] result = Arrays.copyOf(word, width);
    Arrays.fill(result, word.length, width, filler);
    return result;
  }

  /**
   * The word moved by at most its width: to the left, or to the right if the distance is negative.
   */
  static int[] shift(int[] word, int distance, int filler) {
    int[] result = new int[word.length];
    Arrays.fill(result, filler);
    int kept = word.length - Math.abs(distance);
    System.arraycopy(word, Math.max(0, -distance), result, Math.max(0, distance), kept);
    return result;
  }

  /** A barrel shifter: stage {@code i} moves the word by two to the {@code i}, or leaves it. */
  int[] shift(int[] word, int[] distance, boolean toTheLeft, int filler) {
    int[] result = word;
    int shiftsAllOut = FALSE;
    for (int i = 0; i < distance.length; i++) {
      if (i < Integer.SIZE - 1 && (1 << i) < word.length) {
        result = choice(distance[i], shift(result, toTheLeft ? 1 << i : -(1 << i), filler), result);
      } else {
        shiftsAllOut = gates.or(shiftsAllOut, distance[i]);
      }
    }
    return choice(shiftsAllOut, shift(word, word.length, filler), result);
  }

  /** Applies {@code bvand}, {@code bvor} or {@code bvxor}. */
  int[] bitwise(Operator operator, int[] left, int[] right) {
    int[] result = new int[left.length];
    for (int i = 0; i < result.length; i++) {
      result[i] =
          switch (operator) {
            case AND -> gates.and(left[i], right[i]);
            case OR -> gates.or(left[i], right[i]);
            default -> gates.xor(left[i], right[i]);
          };
    }
    return result;
  }

  int[] choice(int condition, int[] then, int[] otherwise) {
    int[] result = new int[then.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = gates.choice(condition, then[i], otherwise[i]);
    }
    return result;
  }

  int equal(int[] left, int[] right) {
    for (int i = 0; i < left.length; i++) {
      if (left[i] == not(right[i])) {
        return FALSE;
      }
    }
    int equal = TRUE;
    for (int i = 0; i < left.length; i++) {
      equal = gates.and(equal, not(gates.xor(left[i], right[i])));
    }
    return equal;
  }

  int isZero(int[] word) {
    return equal(word, new int[word.length]);
  }

  /** Whether one word is below another. A sign bit counts the other way round. */
  int less(int[] left, int[] right, boolean signed) {
    int less = FALSE;
    for (int i = 0; i < left.length; i++) {
      less =
          signed && i == left.length - 1
              ? gates.majority(left[i], not(right[i]), less)
              : gates.majority(not(left[i]), right[i], less);
    }
    return less;
  }

  int[] add(int[] left, int[] right, int carryIn) {
    int[] sum = new int[left.length];
    int carry = carryIn;
    for (int i = 0; i < sum.length; i++) {
      sum[i] = gates.xor(gates.xor(left[i], right[i]), carry);
      carry = i + 1 < sum.length ? gates.majority(left[i], right[i], carry) : FALSE;
    }
    return sum;
  }

  int[] subtract(int[] left, int[] right) {
    return add(left, complement(right), TRUE);
  }

  /** The word, or its negation if a wire is true. */
  int[] negateIf(int condition, int[] word) {
    int[] flips = extend(new int[0], word.length, condition);
    return add(bitwise(Operator.XOR, word, flips), new int[word.length], condition);
  }

  /** The low half of the product. */
  int[] multiply(int[] left, int[] right) {
    int[] product = new int[left.length];
    for (int row = 0; row < left.length; row++) {
      Watchdog.poll();
      if (right[row] != FALSE) {
        int[] partial = new int[left.length];
        for (int i = row; i < partial.length; i++) {
          partial[i] = gates.and(left[i - row], right[row]);
        }
        product = add(product, partial, FALSE);
      }
    }
    return product;
  }

  /**
   * Long division: the quotient, followed by the remainder. After {@code k} bits of the dividend
   * the remainder has at most {@code k} bits, so the subtractors grow from step to step, until they
   * are one bit wider than a divisor that cannot be zero. Every subtraction of zero succeeds, which
   * gives just what the standard asks of a division by zero.
   */
  int[] divide(int[] dividend, int[] divisor) {
    int width = dividend.length;
    int[] isZeroFrom = new int[width + 1];
    isZeroFrom[width] = TRUE;
    for (int i = width - 1; i > 0; i--) {
      isZeroFrom[i] = gates.and(isZeroFrom[i + 1], not(divisor[i]));
    }
    int[] result = new int[2 * width];
    int[] remainder = {};
    int widest = remainderBits(divisor) + 1;
    for (int taken = 1; taken <= width; taken++) {
      Watchdog.poll();
      int size = Math.min(taken, widest);
      int[] partial = new int[size];
      partial[0] = dividend[width - taken];
      System.arraycopy(remainder, 0, partial, 1, size - 1);
      int[] low = Arrays.copyOf(divisor, size);
      int fits = gates.and(isZeroFrom[size], not(less(partial, low, false)));
      remainder = choice(fits, subtract(partial, low), partial);
      result[width - taken] = fits;
    }
    System.arraycopy(remainder, 0, result, width, widest - 1);
    return result;
  }

  /** How many bits a remainder may need: those of the divisor, or all if that may be zero. */
  private static int remainderBits(int[] divisor) {
    for (int wire : divisor) {
      if (wire == TRUE) {
        return lengthWithout(FALSE, divisor);
      }
    }
    return divisor.length;
  }

  /** How many bits of a word are left without the copies of a wire at its top. */
  static int lengthWithout(int filler, int[] word) {
    int length = word.length;
    while (length > 0 && word[length - 1] == filler) {
      length--;
    }
    return length;
  }
}
