package dev.entente.theory.dl.propagation;

/**
 * Decides whether difference logic should propagate by the {@link DistanceMatrix} of all shortest
 * paths, which finds every entailed atom but is costly. The matrix helps where most conflicts are
 * the theory's own (negative cycles), as in scheduling. It only slows the search where the Boolean
 * structure causes the conflicts, as in model checking.
 *
 * <p>Propagation by the matrix prevents negative cycles, so they can be counted only while the
 * matrix is off. The search is therefore divided into periods of growing length. Each period starts
 * without the matrix, and the negative cycles of that short sample decide whether the matrix is
 * used for the rest of the period.
 */
final class MatrixHeuristic {

  private static final int SAMPLE_BACKTRACKS = 48;

  /** The matrix is used if the sample has at least this many negative cycles. */
  private static final int MIN_CYCLES = 30;

  /** The length of the first period, in backtracks. */
  private static final int FIRST_PERIOD = 256;

  private static final int PERIOD_GROWTH = 3;

  private long period = FIRST_PERIOD;
  private long backtracks;
  private int cycles;
  private boolean favoursMatrix;

  void noteNegativeCycle() {
    cycles++;
  }

  void noteBacktrack() {
    backtracks++;
    if (backtracks == SAMPLE_BACKTRACKS) {
      favoursMatrix = cycles >= MIN_CYCLES;
    } else if (backtracks == period) {
      period *= PERIOD_GROWTH;
      backtracks = 0;
      cycles = 0;
      favoursMatrix = false;
    }
  }

  boolean favoursMatrix() {
    return favoursMatrix;
  }
}
