package dev.entente.api.internal;

import org.jspecify.annotations.Nullable;

/** Holds the action that {@link dev.entente.api.kit.Watchdog#poll} runs, for each thread. */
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
