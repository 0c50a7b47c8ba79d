package dev.entente.theory.bv.blasting;

import static dev.entente.theory.bv.blasting.GateGraph.FALSE;
import static dev.entente.theory.bv.blasting.GateGraph.TRUE;
import static dev.entente.theory.bv.blasting.GateGraph.not;

import dev.entente.api.Counter;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.bv.BitVectorTheory;
import dev.entente.theory.bv.terms.Words;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes multipliers and dividers, whose circuits grow with the square of the width. A wide one is
 * at first only an <em>abstraction</em>: new inputs stand for its result, and nothing ties them to
 * the operands. Its circuit is built when an assignment gets the result wrong and that matters.
 * This is abstraction refinement, after Bryant et al., and Niemetz, Preiner and Zohar.
 */
final class Abstractions {
  /** One product, or one quotient followed by its remainder. */
  static final class Abstraction {
    final boolean divides;
    final int[] left;
    final int[] right;

    /** New inputs, with consecutive nodes. */
    int[] result = {};

    /** The positions of the result that are tied to the circuit. */
    final BitSet tied = new BitSet();

    boolean hasBounds;

    /** How many lemmas about {@link EqualOperands} it has caused. */
    int lemmas;

    Abstraction(boolean divides, int[] left, int[] right) {
      this.divides = divides;
      this.left = left;
      this.right = right;
    }

    /** The right result for some values of the operands. */
    BigInteger apply(BigInteger one, BigInteger other) {
      if (!divides) {
        return one.multiply(other);
      }
      boolean byZero = other.signum() == 0;
      BigInteger quotient =
          byZero ? Words.truncated(BigInteger.ONE.negate(), left.length) : one.divide(other);
      return (byZero ? one : one.remainder(other)).shiftLeft(left.length).or(quotient);
    }

    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof Abstraction other
          && divides == other.divides
          && Arrays.equals(left, other.left)
          && Arrays.equals(right, other.right);
    }

    @Override
    public int hashCode() {
      return 31 * Arrays.hashCode(left) + Arrays.hashCode(right);
    }
  }

  private final GateGraph gates;
  private final Circuits circuits;
  private final ClauseEncoder encoder;
  private final long leastWidth;
  private final Counter made;
  private final Counter refined;
  private final Map<Abstraction, Abstraction> all = new LinkedHashMap<>();

  Abstractions(GateGraph gates, Circuits circuits, ClauseEncoder encoder, TheoryContext context) {
    this.gates = gates;
    this.circuits = circuits;
    this.encoder = encoder;
    leastWidth = context.options().get(BitVectorTheory.ABSTRACTION_WIDTH);
    made = context.counter("bv.abstractions");
    refined = context.counter("bv.refinements");
  }

  /** The abstractions in the order of their nodes. */
  Collection<Abstraction> all() {
    return all.values();
  }

  int[] multiply(int[] one, int[] other) {
    boolean inOrder = Arrays.compare(one, other) >= 0;
    Abstraction product = new Abstraction(false, inOrder ? one : other, inOrder ? other : one);
    return resultOf(product, Math.min(unknownBits(one), unknownBits(other)));
  }

  /**
   * The unsigned quotient, followed by the remainder. The leading zeros that both operands have are
   * left out, so a division of widened words shares the divider of the narrow ones.
   */
  int[] divide(int[] dividend, int[] divisor) {
    int width = dividend.length;
    int narrow =
        Math.max(
            1,
            Math.max(
                Circuits.lengthWithout(FALSE, dividend), Circuits.lengthWithout(FALSE, divisor)));
    Abstraction division =
        new Abstraction(true, Arrays.copyOf(dividend, narrow), Arrays.copyOf(divisor, narrow));
    int[] result = resultOf(division, unknownBits(dividend));
    if (narrow == width) {
      return result;
    }
    int[] widened = new int[2 * width];
    System.arraycopy(result, 0, widened, 0, narrow);
    Arrays.fill(widened, narrow, width, circuits.isZero(divisor));
    System.arraycopy(result, narrow, widened, width, narrow);
    Arrays.fill(widened, width + narrow, 2 * width, FALSE);
    return widened;
  }

  /** A word that is a short one extended, or mostly constant, counts as short. */
  private static int unknownBits(int[] word) {
    int count = 0;
    for (int i = 0; i < word.length; i++) {
      count += GateGraph.isConstant(word[i]) || (i > 0 && word[i] == word[i - 1]) ? 0 : 1;
    }
    return count;
  }

  private int[] resultOf(Abstraction operation, int width) {
    if (leastWidth == 0 || width < leastWidth) {
      return circuitOf(operation);
    }
    Abstraction earlier = all.putIfAbsent(operation, operation);
    if (earlier != null) {
      return earlier.result;
    }
    made.increment();
    operation.result = gates.inputs(operation.left.length * (operation.divides ? 2 : 1));
    return operation.result;
  }

  private int[] circuitOf(Abstraction operation) {
    return operation.divides
        ? circuits.divide(operation.left, operation.right)
        : circuits.multiply(operation.left, operation.right);
  }

  /**
   * Tells the engine more about an abstraction that it has got wrong. A division first gets its
   * bounds, which cost two comparators and are often all that a proof needs. Otherwise the bits of
   * the result that the engine has are tied to the circuit.
   */
  void refine(Abstraction operation) {
    if (operation.divides && !operation.hasBounds) {
      operation.hasBounds = true;
      int width = operation.left.length;
      int[] quotient = Arrays.copyOf(operation.result, width);
      int[] remainder = Arrays.copyOfRange(operation.result, width, 2 * width);
      int byZero = circuits.isZero(operation.right);
      encoder.equate(gates.or(byZero, circuits.less(remainder, operation.right, false)), TRUE);
      encoder.equate(gates.or(byZero, not(circuits.less(operation.left, quotient, false))), TRUE);
      encoder.equate(circuits.less(operation.left, remainder, false), FALSE);
      return;
    }
    refined.add(operation.tied.isEmpty() ? 1 : 0);
    int[] circuit = circuitOf(operation);
    for (int i = 0; i < circuit.length; i++) {
      if (!operation.tied.get(i) && encoder.isEncoded(operation.result[i])) {
        operation.tied.set(i);
        encoder.equate(circuit[i], operation.result[i]);
      }
    }
  }
}
