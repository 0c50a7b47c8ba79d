package dev.entente.theory.lia.relaxation;

import dev.entente.api.Environment;

/**
 * Limits the work of a technique for finding or refuting integer solutions that is expensive and
 * may not help. The technique's failed runs may take a given percentage of all the solver's work;
 * runs that succeed are not charged. The budget counts work and not time, so every run of the
 * solver makes the same choices.
 */
public final class WorkBudget {
  /** The work that failed runs may take on top of their percentage. */
  private static final long INITIAL_BUDGET = 20_000;

  private static final long USUAL_RUN_LIMIT = 2_000_000;

  private static final int PERCENT = 100;

  private final Environment environment;
  private final int percentage;
  private final long runLimit;
  private long wasted;
  private long workAtStart;

  /** A budget in which failed runs may take the given percentage of all work. */
  public WorkBudget(Environment environment, int percentage) {
    this(environment, percentage, USUAL_RUN_LIMIT);
  }

  /**
   * One run may take the given work, or as much as all the solver's work so far if that is more.
   */
  public WorkBudget(Environment environment, int percentage, long runLimit) {
    this.runLimit = runLimit;
    this.environment = environment;
    this.percentage = percentage;
  }

  /** Starts a run, or returns false because failed runs have used up the budget. */
  public boolean tryStart() {
    workAtStart = environment.work();
    return wasted <= INITIAL_BUDGET + workAtStart / PERCENT * percentage;
  }

  /** Counts work of the present run. */
  public void spend(long work) {
    environment.spend(work);
  }

  /** The work that the present run may still do. */
  public long remaining() {
    return Math.max(runLimit, workAtStart) - (environment.work() - workAtStart);
  }

  /** Whether the present run is to be given up. */
  public boolean isExhausted() {
    return remaining() < 0 || environment.shouldStop();
  }

  /** Ends a run, charges it unless it helped, and returns whether it helped. */
  public boolean finish(boolean helped) {
    if (!helped) {
      wasted += environment.work() - workAtStart;
    }
    return helped;
  }
}
