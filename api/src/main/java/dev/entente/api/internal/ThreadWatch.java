package dev.entente.api.internal;

import org.jspecify.annotations.Nullable;

/**
 * Connects {@link dev.entente.api.kit.Watchdog#poll} to the check that runs on the current thread.
 * The solver stores an action here for the length of a check, and each poll runs that action, which
 * throws if the check should have stopped.
 */
public final class ThreadWatch {
  private static final ThreadLocal<@Nullable Runnable> ACTIONS = new ThreadLocal<>();

  private ThreadWatch() {}

  /** Sets this thread's action, and returns the one that the caller must restore afterwards. */
  public static @Nullable Runnable replace(@Nullable Runnable action) {
    Runnable previous = ACTIONS.get();
    ACTIONS.set(action);
    return previous;
  }

  /** Runs this thread's action, if it has one. */
  public static void run() {
    Runnable action = ACTIONS.get();
    if (action != null) {
      action.run();
    }
  }
}
