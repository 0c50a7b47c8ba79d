package dev.entente.solver.pipeline;

import dev.entente.api.Environment;

/**
 * Decides when an incremental solver should <em>rebuild</em>: drop its {@link Pipeline}, with the
 * engine and the theories' solvers, and start again from the current assertions.
 *
 * <p>The terms of popped assertions and past assumptions are <em>dead</em>. They stay in the engine
 * and the theories, and slow each later check. A rebuild removes them, but must take in all the
 * <em>live</em> terms again, and loses the learned clauses. So it is due once the work wasted on
 * dead terms exceeds the cost of starting afresh.
 */
final class RebuildRule {
  /** So many dead terms are always tolerated, so that small problems are seldom rebuilt. */
  private static final int TOLERATED_DEAD_TERMS = 200;

  /** Rebuilding a term costs as much as carrying a dead term through this many checks. */
  private static final int REBUILD_COST = 10;

  /** A check that does more work than this for each term may be held up by the dead terms. */
  private static final int HARD_WORK_PER_TERM = 200;

  private final Environment environment;
  private long liveTerms;
  private long deadTerms;

  /** What a rebuild is likely to take in, even if a pop has just left nothing alive. */
  private long termsOfFirstCheck = -1;

  /** The dead terms that the checks so far have carried, summed over those checks. */
  private long wasted;

  private long workBeforeLastCheck;

  RebuildRule(Environment environment) {
    this.environment = environment;
    workBeforeLastCheck = environment.work();
  }

  void addLive(long terms) {
    liveTerms += terms;
  }

  void addDead(long terms) {
    deadTerms += terms;
  }

  void markPopped(long terms) {
    liveTerms -= terms;
    deadTerms += terms;
  }

  /**
   * Charges the last check for its dead terms, as the next check begins. It cannot have carried
   * more terms than it did work, so a long run of trivial checks triggers no rebuild.
   */
  void beginCheck() {
    wasted += Math.min(deadTerms, workOfLastCheck());
    workBeforeLastCheck = environment.work();
    if (termsOfFirstCheck < 0) {
      termsOfFirstCheck = liveTerms;
    }
  }

  boolean isDue() {
    boolean lastCheckWasHard = workOfLastCheck() > HARD_WORK_PER_TERM * (liveTerms + deadTerms);
    long surplus = deadTerms - TOLERATED_DEAD_TERMS;
    long cost = REBUILD_COST * Math.max(liveTerms, termsOfFirstCheck);
    return (lastCheckWasHard && deadTerms > liveTerms) || (surplus > 0 && surplus + wasted > cost);
  }

  private long workOfLastCheck() {
    return environment.work() - workBeforeLastCheck;
  }
}
