package dev.entente.theory.dl;

/**
 * Tells whether propagation along paths is worth its cost. It is where negative cycles cause most
 * conflicts, as in scheduling, and is not where the Boolean structure does, as in model checking.
 *
 * <p>Propagation itself hides the cycles. So the search is watched without it for a short while,
 * and the verdict then stands for a term that grows each time.
 */
final class Probation {
  /** How many backtracks are watched. */
  private static final int TRIAL = 48;

  /** How many of them must be due to a negative cycle. */
  private static final int MANY_CYCLES = 30;

  private static final int FIRST_TERM = 256;
  private static final int TERM_GROWTH = 3;

  private long term = FIRST_TERM;
  private long backtracks;
  private int cycles;
  private boolean pays;

  void noteNegativeCycle() {
    cycles++;
  }

  void noteBacktrack() {
    backtracks++;
    if (backtracks == TRIAL) {
      pays = cycles >= MANY_CYCLES;
    } else if (backtracks == term) {
      term *= TERM_GROWTH;
      backtracks = 0;
      cycles = 0;
      pays = false;
    }
  }

  boolean propagationPays() {
    return pays;
  }
}
