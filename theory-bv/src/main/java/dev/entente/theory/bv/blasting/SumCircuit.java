package dev.entente.theory.bv.blasting;

import static dev.entente.theory.bv.blasting.GateGraph.FALSE;
import static dev.entente.theory.bv.blasting.GateGraph.TRUE;

import dev.entente.api.kit.Watchdog;
import dev.entente.theory.bv.terms.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Adds up constant multiples of words. A coefficient is written with the digits 1, 0 and -1 so that
 * the fewest are not 0 (Reitwiesner's non-adjacent form): {@code 15x} is {@code 16x - x}, one adder
 * and not three. A subtraction adds the complement and 1, and the 1 enters as a carry.
 */
final class SumCircuit {
  private final Circuits circuits;
  private final int width;
  private final List<int[]> rows = new ArrayList<>();
  private BigInteger constant = BigInteger.ZERO;
  private int subtractions;

  SumCircuit(Circuits circuits, int width) {
    this.circuits = circuits;
    this.width = width;
  }

  void add(BigInteger number) {
    constant = constant.add(number);
  }

  /** Adds a multiple of a word; the coefficient is unsigned. */
  void add(int[] word, BigInteger coefficient) {
    boolean carries = false;
    for (int i = 0; i < width && (carries || i < coefficient.bitLength()); i++) {
      if (coefficient.testBit(i) != carries) {
        Watchdog.poll();
        int[] row = Circuits.shift(word, i, FALSE);
        carries = coefficient.testBit(i + 1);
        rows.add(carries ? Circuits.complement(row) : row);
        subtractions += carries ? 1 : 0;
      }
    }
  }

  /** The constant is added last, so that sums that differ only in it share their other adders. */
  int[] toWord() {
    BigInteger owed = Words.truncated(constant.add(BigInteger.valueOf(subtractions)), width);
    if (rows.isEmpty()) {
      return Circuits.constant(owed, width);
    }
    int adders = rows.size() - 1;
    int carries =
        owed.compareTo(BigInteger.valueOf(subtractions)) < 0 ? owed.intValue() : subtractions;
    carries = Math.min(carries, adders);
    int[] sum = rows.get(0);
    for (int i = 0; i < adders; i++) {
      sum = circuits.add(sum, rows.get(i + 1), i < carries ? TRUE : FALSE);
    }
    return circuits.add(
        sum, Circuits.constant(owed.subtract(BigInteger.valueOf(carries)), width), FALSE);
  }
}
