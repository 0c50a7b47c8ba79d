package dev.entente.theory.lia;

import dev.entente.api.Environment;

/**
 * Rations a technique that may be dear and may not help. Its failed runs may take a given share of
 * all the solver's work, and a run that succeeds is free. Work is counted, so runs repeat exactly.
 */
final class Schedule {
  /** What a technique may spend before the search has earned it anything. */
  private static final long ALLOWANCE = 20_000;

  /** A run may exceed what is left by this much, or by all the work so far if that is more. */
  private static final long OVERDRAFT = 2_000_000;

  private static final int PERCENT = 100;

  private final Environment environment;
  private final int percentage;
  private long wasted;
  private long started;

  Schedule(Environment environment, int percentage) {
    this.environment = environment;
    this.percentage = percentage;
  }

  /** Starts a run, if one is due. */
  boolean start() {
    started = environment.work();
    return wasted <= ALLOWANCE + started / PERCENT * percentage;
  }

  void spend(long work) {
    environment.spend(work);
  }

  /** The work that the present run may still do. */
  long budget() {
    return Math.max(OVERDRAFT, started) - (environment.work() - started);
  }

  /** Whether the present run is to be given up. */
  boolean isOverrun() {
    return budget() < 0 || environment.shouldStop();
  }

  /** Ends a run, and passes on whether it helped. */
  boolean finish(boolean helped) {
    if (!helped) {
      wasted += environment.work() - started;
    }
    return helped;
  }
}
