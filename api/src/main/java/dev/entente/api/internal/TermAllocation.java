package dev.entente.api.internal;

import org.jspecify.annotations.Nullable;

/**
 * A callback that runs whenever a new term is about to be made. A program that watches its heap
 * sets it, so that it can stop the making of terms before memory is exhausted.
 */
public final class TermAllocation {
  private static volatile @Nullable Runnable observer;

  private TermAllocation() {}

  /** Sets the action, for the whole process. It may throw, and then no term is made. */
  public static void onEachNewTerm(Runnable action) {
    observer = action;
  }

  /** Runs the action, if there is one. */
  public static void announce() {
    Runnable action = observer;
    if (action != null) {
      action.run();
    }
  }
}
