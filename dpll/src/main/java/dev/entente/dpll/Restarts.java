package dev.entente.dpll;

/**
 * Tells when the search should give up its decisions, by one of the {@link Dpll.RestartSchedule}s.
 */
final class Restarts {
  private static final int UNIT = 100;
  private static final double GROWTH = 1.5;
  private static final int MIN_ADAPTIVE_RUN = 30;
  private static final double FAST_SMOOTHING = 1.0 / 32;
  private static final double SLOW_SMOOTHING = 1.0 / 8192;
  private static final double MARGIN = 1.15;

  private final Dpll.RestartSchedule schedule;
  private long conflicts;
  private long run;
  private double limit = UNIT;
  private double recentGlue;
  private double usualGlue;

  // Knuth's "reluctant doubling" yields the Luby sequence in lubyValue.
  private long lubyIndex = 1;
  private long lubyValue = 1;

  Restarts(Dpll.RestartSchedule schedule) {
    this.schedule = schedule;
  }

  void noteConflict(int glue) {
    conflicts++;
    run++;
    recentGlue += (glue - recentGlue) * Math.max(FAST_SMOOTHING, 1.0 / conflicts);
    usualGlue += (glue - usualGlue) * Math.max(SLOW_SMOOTHING, 1.0 / conflicts);
  }

  boolean isDue() {
    if (schedule == Dpll.RestartSchedule.ADAPTIVE) {
      return run >= MIN_ADAPTIVE_RUN && recentGlue > MARGIN * usualGlue;
    }
    return schedule != Dpll.RestartSchedule.NEVER && run >= limit;
  }

  void noteRestart() {
    run = 0;
    if ((lubyIndex & -lubyIndex) == lubyValue) {
      lubyIndex++;
      lubyValue = 1;
    } else {
      lubyValue *= 2;
    }
    limit = schedule == Dpll.RestartSchedule.LUBY ? (double) UNIT * lubyValue : limit * GROWTH;
  }
}
