package dev.entente.solver;

import dev.entente.api.Environment;

/**
 * Lets a check stop while a large input is still on its way to the engine. The half-filled pipeline
 * is then dropped. A small addition never stops here, so a short time limit costs no learned
 * clauses.
 */
final class Pulse {
  private static final int STEPS_PER_POLL = 2048;

  /** Unwinds the pipeline's work. */
  static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stopped() {
      super(null, null, false, false);
    }
  }

  private final Environment environment;
  private int steps;
  private boolean paused;

  Pulse(Environment environment) {
    this.environment = environment;
  }

  /** Starts counting afresh. */
  void restart() {
    steps = 0;
    paused = false;
  }

  /** Ignores the steps to come: those of the search, which stops by itself, and of the model. */
  void pause() {
    paused = true;
  }

  /** Counts one step, of about the cost of visiting a term. */
  void beat() {
    if (++steps == STEPS_PER_POLL) {
      steps = 0;
      if (!paused && environment.shouldStop()) {
        throw new Stopped();
      }
    }
  }
}
