package dev.entente.theory.lra.simplex;

import dev.entente.theory.lra.number.DeltaRational;
import java.util.Arrays;

/**
 * Brings a basic variable back within its bounds with one pivot instead of many, where its row of
 * the tableau has many variables. To raise a sum of a thousand variables between 0 and 1 to 500,
 * ordinary steps would pivot 500 times, each time over the whole row.
 *
 * <p>To <em>flip</em> a non-basic variable is to move it to its opposite bound, which needs no
 * pivot. This class flips the row's variables, in the order of the {@link DualRatioTest}, until it
 * meets a variable with room for the rest of the repair. Only that variable enters the basis. This
 * is the long step of the dual simplex method (Fourer, "Notes on the Dual Simplex Method").
 */
final class BoundFlipping {
  /** In a narrower row, pivots are cheap enough. */
  private static final int MIN_ROW_SIZE = 256;

  /** Flips pay if the repair would take the entering variable this many times past its room. */
  private static final int MIN_OVERSHOOT = 8;

  private final Variables variables;
  private final Assignment assignment;
  private final DualRatioTest ratioTest;
  private final DeltaRational room = new DeltaRational();
  private final DeltaRational excess = new DeltaRational();

  /** The entries that can help: the bits of the ratio, as a float, above those of the entry. */
  private long[] candidates = {};

  private boolean hasPaid;

  BoundFlipping(Variables variables, Assignment assignment, DualRatioTest ratioTest) {
    this.variables = variables;
    this.assignment = assignment;
    this.ratioTest = ratioTest;
  }

  void startSearch() {
    hasPaid = false;
  }

  /**
   * Whether to take a long step instead of letting an entry repair the row. After the first, every
   * wide row of the search gets one, so that the reduced costs stay right.
   */
  boolean pays(Row row, int entry, Bound violated) {
    if (row.size() < MIN_ROW_SIZE) {
      return false;
    }
    Variable entering = variables.get(row.variable(entry));
    Bound limit = entering.bound(violated.upper != row.isPositive(entry));
    if (limit != null && !hasPaid) {
      double gap = Math.abs(violated.value.approximate() - violated.variable.value.approximate());
      double reach = Math.abs(limit.value.approximate() - entering.value.approximate());
      hasPaid = gap * row.approximateSize(0) > MIN_OVERSHOOT * reach * row.approximateSize(entry);
    }
    return hasPaid;
  }

  /**
   * Flips variables while that leaves the row's basic variable out of bounds, and returns the entry
   * that is to enter. Some variable of the row must have room.
   */
  int flip(Row row, Bound violated) {
    int count = sortCandidates(row, !violated.upper);
    int side = excess.set(violated.variable.value).add(-1, violated.value).signum();
    int entry = (int) candidates[0];
    for (int next = 1; next < count; next++) {
      Variable variable = variables.get(row.variable(entry));
      Bound limit = variable.bound(violated.upper != row.isPositive(entry));
      if (limit == null) {
        break;
      }
      row.addCompensation(excess, 0, entry, room.set(limit.value).add(-1, variable.value).reduce());
      if (excess.reduce().signum() != side) {
        break;
      }
      assignment.shift(variable, room);
      entry = (int) candidates[next];
    }
    ratioTest.enter(row, entry, !violated.upper);
    assignment.valueOf(violated.variable); // Brings a slack's value up to date.
    return entry;
  }

  private int sortCandidates(Row row, boolean raise) {
    if (candidates.length < row.size()) {
      candidates = new long[2 * row.size()];
    }
    int count = 0;
    for (int i = 1; i < row.size(); i++) {
      float ratio = (float) ratioTest.ratio(row, i, raise);
      if (variables.get(row.variable(i)).hasRoom(raise == row.isPositive(i))) {
        candidates[count++] = ((long) Float.floatToIntBits(ratio) << Integer.SIZE) | i;
      }
    }
    Arrays.sort(candidates, 0, count);
    return count;
  }
}
