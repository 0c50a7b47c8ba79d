package dev.entente.solver.script;

import dev.entente.solver.threads.Workers;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/**
 * The time limit of a whole script. Once it has passed, a timer stops whatever check is running.
 */
final class RunDeadline extends TimerTask {
  /** An interrupt is lost if its check has not quite begun, so the timer repeats it this often. */
  private static final long REPEAT_MS = 10;

  /** A longer limit could overflow the timer's clock, and is never reached. */
  private static final long LONGEST_MS = Long.MAX_VALUE / 4;

  private final Timer timer = new Timer("entente-deadline", true);
  private volatile boolean hasPassed;
  private volatile @Nullable Workers watched;

  /** Starts the clock. */
  void start(long milliseconds) {
    timer.schedule(this, Math.min(milliseconds, LONGEST_MS), REPEAT_MS);
  }

  /** Names the workers that are about to check, or none after their check. */
  void watch(@Nullable Workers workers) {
    watched = workers;
  }

  boolean hasPassed() {
    return hasPassed;
  }

  @Override
  public void run() {
    hasPassed = true;
    Workers workers = watched;
    if (workers != null) {
      workers.interrupt();
    }
  }

  /** Ends the timer's thread. */
  void stop() {
    timer.cancel();
  }
}
