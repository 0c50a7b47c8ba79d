package dev.entente.solver.threads;

import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The latest clauses that the threads of one race have exported, in a ring. A thread that falls too
 * far behind misses some, which costs nothing but the shortcut. Thread-safe.
 */
final class ClausePool {
  static final int CAPACITY = 1 << 14;

  private record Entry(Member author, List<Term> clause) {}

  private final List<Entry> ring = new ArrayList<>();
  private long exported;

  /** One thread's access to the pool. It reads each clause of the others at most once. */
  final class Member {
    private long read;

    void add(List<Term> clause) {
      synchronized (ring) {
        if (ring.size() < CAPACITY) {
          ring.add(new Entry(this, clause));
        } else {
          ring.set((int) (exported % CAPACITY), new Entry(this, clause));
        }
        exported++;
      }
    }

    /** The oldest unread clause of another member; null if there is none. */
    @Nullable List<Term> poll() {
      synchronized (ring) {
        read = Math.max(read, exported - CAPACITY);
        while (read < exported) {
          Entry entry = ring.get((int) (read++ % CAPACITY));
          if (!entry.author().equals(this)) {
            return entry.clause();
          }
        }
        return null;
      }
    }
  }

  Member join() {
    return new Member();
  }
}
