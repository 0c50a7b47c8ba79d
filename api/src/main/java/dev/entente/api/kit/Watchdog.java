package dev.entente.api.kit;

import dev.entente.api.internal.ThreadWatch;

/**
 * Enforces time limits and interrupts in code that has no way to give up. Arithmetic on large
 * numbers, walks over terms and the making of terms all poll the watchdog already.
 *
 * <p>Where a step can answer that it gave up, ask {@link dev.entente.api.Environment#shouldStop}
 * instead: the solver then keeps what it has learned.
 */
public final class Watchdog {
  private Watchdog() {}

  /**
   * Abandons the check that runs on this thread, by an unchecked exception, if it should have
   * stopped a while ago. The check answers unknown, and its engine and theory solvers are never
   * used again. Outside a check this does nothing. A call costs about as much as reading the clock.
   */
  public static void poll() {
    ThreadWatch.run();
  }
}
