package dev.entente.cli.server;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * Keeps a run that fills the heap from harming others. Runs share only a small part of the heap. A
 * run that is alone may outgrow that part, and has the whole heap as a cold run would; new clients
 * run cold meanwhile. Of several runs, one moves to a JVM of its own.
 *
 * <p>The JVM tells how much a thread has allocated, but not how much it still holds. So the run
 * that moves may be the wrong one. That costs it time, and another moves at the next collection.
 */
final class HeapGuard {
  /** A full collection pauses every run, for a time that grows with the live data. */
  private static final long MOST_SHARED_BYTES = 1L << 30;

  private final long budget = Math.min(MOST_SHARED_BYTES, Runtime.getRuntime().maxMemory() / 3);

  /** Only the pools of long-lived objects support a threshold. */
  private final List<MemoryPoolMXBean> tenured =
      ManagementFactory.getMemoryPoolMXBeans().stream()
          .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
          .toList();

  /** Moves a run if need be, and tells whether the heap is too full for more runs. */
  synchronized boolean relieve(Collection<ServedRun> runs) {
    if (usedBytes() <= budget) {
      return false;
    }
    List<ServedRun> active = runs.stream().filter(ServedRun::isActive).toList();
    if (active.size() == 1 || runs.stream().anyMatch(ServedRun::isUnwinding)) {
      return true;
    }
    List<ServedRun> movable = active.stream().filter(ServedRun::isRepeatable).toList();
    if (movable.isEmpty() && !active.isEmpty()) {
      return true;
    }
    System.gc();
    // With less room than this, the next full collection would follow at once.
    if (usedBytes() <= budget / 4 * 3) {
      return false;
    }
    movable.stream()
        .max(Comparator.comparingLong(ServedRun::allocatedBytes))
        .ifPresent(ServedRun::move);
    return true;
  }

  private long usedBytes() {
    return tenured.stream().mapToLong(pool -> pool.getUsage().getUsed()).sum();
  }
}
