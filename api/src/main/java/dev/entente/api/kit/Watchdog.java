package dev.entente.api.kit;

import dev.entente.api.internal.ThreadWatch;

/**
 * Lets a time limit or an interrupt end a long computation that has no way to answer "gave up".
 * Call {@link #poll} now and then in such a loop. Normally the call just returns. If the check on
 * this thread should have stopped a while ago, the call throws an unchecked exception, which you
 * should let pass: the solver catches it, answers unknown, and discards its engine and theory
 * solvers. Arithmetic on large numbers, walks over terms and the making of terms all poll already.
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
