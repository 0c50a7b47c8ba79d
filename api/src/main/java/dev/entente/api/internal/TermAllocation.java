package dev.entente.api.internal;

import org.jspecify.annotations.Nullable;

/** Lets a program that watches its heap look at it whenever a new term is about to be made. */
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
