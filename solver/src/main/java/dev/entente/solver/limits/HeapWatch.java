package dev.entente.solver.limits;

import dev.entente.api.internal.TermAllocation;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Declares the heap exhausted while a tenth of it is still free. The JVM would wait for the last
 * byte, and spend minutes in collections that each gain less than the one before.
 *
 * <p>It is off until {@link #start started}, which is for a program that has its JVM to itself.
 */
public final class HeapWatch {
  private static final int USABLE_PERCENT = 90;

  /** Cleared by the next collection. Null while the watch is off. */
  private static volatile @Nullable WeakReference<Object> canary;

  private static volatile @Nullable Runnable afterCollection;

  private HeapWatch() {}

  /**
   * Turns the watch on, with an action that may free memory. A solver's thread runs the action
   * after each collection, before the heap is judged.
   */
  public static void start(Runnable action) {
    afterCollection = action;
    start();
  }

  /** Turns the watch on, for the whole process. */
  public static void start() {
    canary = new WeakReference<>(new Object());
    TermAllocation.onEachNewTerm(
        new Runnable() {
          @Override
          public void run() {
            poll();
          }
        });
  }

  /**
   * Looks at the heap if there has been a collection since the last call, and else costs nothing.
   *
   * @throws OutOfMemoryError if even a full collection leaves it too full
   */
  public static void poll() {
    WeakReference<Object> last = canary;
    if (last != null && last.get() == null) {
      look();
    }
  }

  private static void look() {
    Runnable action = afterCollection;
    if (action != null) {
      action.run();
    }
    boolean tooFull = isTooFull();
    if (tooFull) {
      System.gc();
      tooFull = isTooFull();
    }
    if (tooFull && ClassInitialisers.isOneRunning()) {
      return; // The canary stays cleared, so the next poll looks again.
    }
    canary = new WeakReference<>(new Object());
    if (tooFull) {
      throw new OutOfMemoryError("the heap is over " + USABLE_PERCENT + "% full");
    }
  }

  private static boolean isTooFull() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.totalMemory() - runtime.freeMemory()
        > runtime.maxMemory() / 100 * USABLE_PERCENT;
  }
}
