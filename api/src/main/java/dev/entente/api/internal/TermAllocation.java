package dev.entente.api.internal;

import org.jspecify.annotations.Nullable;

/**
 * A callback that runs whenever a new term is about to be made. A program that watches its heap
 * sets it, so that it can stop the making of terms before memory is exhausted.
 */
public final class TermAllocation {
  private static volatile @Nullable Runnable observer;

  private static volatile @Nullable Runnable sweeper;

  private TermAllocation() {}

  /** Called by the term table, to say how it is {@link #sweep swept}. */
  public static void setSweeper(Runnable action) {
    sweeper = action;
  }

  /**
   * Drops the term table's entries for collected terms, which otherwise stay until the table grows.
   * It takes the table's locks, so the {@link #onEachNewTerm observer} must not call it.
   */
  public static void sweep() {
    Runnable action = sweeper;
    if (action != null) {
      action.run();
    }
  }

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
