package dev.entente.solver.limits;

import dev.entente.api.Environment;

/**
 * Makes time limits and interrupts hold before the search, while formulas are preprocessed and
 * turned into clauses. Those loops call {@link #step} for each term. Every few thousand steps, the
 * call looks at the limits, and throws {@link Stopped} if the check is to end.
 *
 * <p>The engine then has only a part of the clauses, so it is dropped, with all that it has
 * learned. A small addition to the assertions takes too few steps for that to happen.
 */
public final class StopPoller {
  private static final int STEPS_PER_POLL = 2048;

  /** Ends a check that has reached a limit. */
  public static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stopped() {
      super(null, null, false, false);
    }
  }

  private final Environment environment;
  private int steps;
  private boolean paused;

  public StopPoller(Environment environment) {
    this.environment = environment;
  }

  /** Starts counting afresh. */
  public void restart() {
    steps = 0;
    paused = false;
  }

  /** Ignores the steps to come: those of the search, which stops by itself, and of the model. */
  public void pause() {
    paused = true;
  }

  /** Counts one step, of about the cost of visiting a term. */
  public void step() {
    if (++steps == STEPS_PER_POLL) {
      steps = 0;
      if (!paused && environment.shouldStop()) {
        throw new Stopped();
      }
    }
  }
}
