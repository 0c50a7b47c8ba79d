package dev.entente.dpll.decisions;

import dev.entente.dpll.Dpll.RestartSchedule;

/**
 * Says when the search should restart: undo its decisions, but keep its learned clauses and
 * activities. That gets it out of regions where early decisions were poor.
 *
 * <p>To add a policy, implement this interface, give the policy a constant in {@link
 * RestartSchedule}, and return it from {@link #of}.
 */
public interface RestartPolicy {
  /** The number of learned clauses before the first restart of a fixed schedule. */
  int FIRST_INTERVAL = 100;

  /** Called when a conflict has led to a learned clause of the given glue. */
  void noteLearned(int glue);

  /** Whether to restart in place of the next decision. */
  boolean isDue();

  /** Called at each restart. */
  void noteRestart();

  static RestartPolicy of(RestartSchedule schedule) {
    return switch (schedule) {
      case LUBY -> new Luby();
      case GEOMETRIC -> new Geometric(FIRST_INTERVAL);
      case ADAPTIVE -> new Adaptive();
      case NEVER -> new Geometric(Double.POSITIVE_INFINITY);
    };
  }

  /** Intervals in the proportions 1, 1, 2, 1, 1, 2, 4, ... (Luby, Sinclair and Zuckerman). */
  final class Luby implements RestartPolicy {
    private long learned;

    // Knuth's "reluctant doubling" computes the sequence from this pair.
    private long index = 1;
    private long factor = 1;

    @Override
    public void noteLearned(int glue) {
      learned++;
    }

    @Override
    public boolean isDue() {
      return learned >= FIRST_INTERVAL * factor;
    }

    @Override
    public void noteRestart() {
      learned = 0;
      if (Long.lowestOneBit(index) == factor) {
        index++;
        factor = 1;
      } else {
        factor *= 2;
      }
    }
  }

  /** Intervals that grow by a constant factor. */
  final class Geometric implements RestartPolicy {
    private static final double GROWTH = 1.5;

    private long learned;
    private double interval;

    Geometric(double firstInterval) {
      interval = firstInterval;
    }

    @Override
    public void noteLearned(int glue) {
      learned++;
    }

    @Override
    public boolean isDue() {
      return learned >= interval;
    }

    @Override
    public void noteRestart() {
      learned = 0;
      interval *= GROWTH;
    }
  }

  /**
   * Restarts when the latest learned clauses have a higher glue than usual (Audemard and Simon), as
   * a fast and a slow moving average show.
   */
  final class Adaptive implements RestartPolicy {
    private static final int MIN_INTERVAL = 30;
    private static final double FAST_SMOOTHING = 1.0 / 32;
    private static final double SLOW_SMOOTHING = 1.0 / 8192;
    private static final double MARGIN = 1.15;

    private long learned;
    private long learnedAtRestart;
    private double recentGlue;
    private double usualGlue;

    @Override
    public void noteLearned(int glue) {
      learned++;
      recentGlue += (glue - recentGlue) * Math.max(FAST_SMOOTHING, 1.0 / learned);
      usualGlue += (glue - usualGlue) * Math.max(SLOW_SMOOTHING, 1.0 / learned);
    }

    @Override
    public boolean isDue() {
      return learned - learnedAtRestart >= MIN_INTERVAL && recentGlue > MARGIN * usualGlue;
    }

    @Override
    public void noteRestart() {
      learnedAtRestart = learned;
    }
  }
}
