package dev.entente.dpll.inprocessing;

import dev.entente.api.Environment;

/**
 * Limits the work of one round of clause simplification, such as {@link Vivification} or {@link
 * VariableElimination}. The budget is used up when the allowed work is done, or when the whole
 * check must stop, as at its time limit.
 */
final class Budget {
  private static final long WORK_PER_POLL = 10_000;

  private final Environment environment;
  private final long start;
  private final long allowed;
  private long nextPoll;
  private boolean stopped;

  Budget(Environment environment, long allowed) {
    this.environment = environment;
    this.allowed = allowed;
    start = environment.work();
  }

  /** Reports work other than unit propagation, which reports its own. */
  void spend(long units) {
    environment.spend(units);
  }

  boolean isSpent() {
    long spent = environment.work() - start;
    if (spent >= nextPoll && !stopped) {
      nextPoll = spent + WORK_PER_POLL;
      stopped = environment.shouldStop();
    }
    return stopped || spent > allowed;
  }
}
