package dev.entente.dpll;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;

/**
 * Unit propagation by two watched literals (Moskewicz et al.), with blockers and a saved search
 * position (Gent). Invariant: a clause that is not satisfied watches a false literal only while
 * that literal waits on the trail, or if the clause came after it.
 */
final class Propagation {
  private final Trail trail;
  private final ClauseArena arena;
  private final Watches watches;
  private final IntList conflict;
  private int head;
  private int conflictingClause;
  private long visits;

  /** The literals of a falsified clause will be written to the given list. */
  Propagation(Trail trail, ClauseArena arena, Watches watches, IntList conflict) {
    this.trail = trail;
    this.arena = arena;
    this.watches = watches;
    this.conflict = conflict;
  }

  /** The position on the trail up to which everything has been propagated. */
  int head() {
    return head;
  }

  void backtrack() {
    head = Math.min(head, trail.size());
  }

  /** The clause that the last conflict came from, or {@link Watches#BINARY}. */
  int conflictingClause() {
    return conflictingClause;
  }

  /** How many watch lists and clauses have been visited. */
  long visits() {
    return visits;
  }

  /** Propagates one literal, if any waits, and tells whether that met no conflict. */
  boolean step() {
    return head == trail.size() || visitWatchers(Literals.negate(trail.literal(head++)));
  }

  /** Propagates to a fixed point, and tells whether that was reached without a conflict. */
  boolean run() {
    while (head < trail.size()) {
      if (!visitWatchers(Literals.negate(trail.literal(head++)))) {
        return false;
      }
    }
    return true;
  }

  private boolean visitWatchers(int falsified) {
    byte[] values = trail.values();
    int[] words = arena.words();
    int[] list = watches.of(falsified);
    int end = list[Watches.END];
    int kept = Watches.FIRST;
    int next = Watches.FIRST;
    int read = 1;
    boolean consistent = true;
    while (next < end) {
      int other = list[next];
      int clause = list[next + 1];
      next += 2;
      if (values[other] != Trail.TRUE && clause != Watches.BINARY) {
        read++;
        int first = clause + ClauseArena.HEADER;
        other = words[first] ^ words[first + 1] ^ falsified;
        if (values[other] != Trail.TRUE) {
          int position = findUnfalsified(words, values, clause);
          words[first] = other;
          if (position >= 0) {
            words[first + 1] = words[position];
            words[position] = falsified;
            watches.add(words[first + 1], other, clause);
            continue;
          }
          words[first + 1] = falsified;
        }
      }
      list[kept] = other;
      list[kept + 1] = clause;
      kept += 2;
      if (values[other] == 0) {
        trail.assign(other, clause == Watches.BINARY ? Trail.binaryReason(falsified) : clause);
      } else if (values[other] == Trail.FALSE) {
        recordConflict(clause, other, falsified);
        System.arraycopy(list, next, list, kept, end - next);
        kept += end - next;
        consistent = false;
        break;
      }
    }
    list[Watches.END] = kept;
    visits += read;
    return consistent;
  }

  /** The index in the arena of an unwatched literal that is not false, or -1. */
  private static int findUnfalsified(int[] words, byte[] values, int clause) {
    int first = clause + ClauseArena.HEADER;
    int size = words[clause + ClauseArena.SIZE];
    int start = words[clause + ClauseArena.SEARCH_POSITION];
    int index = start;
    do {
      if (values[words[first + index]] != Trail.FALSE) {
        words[clause + ClauseArena.SEARCH_POSITION] = index;
        return first + index;
      }
      index = index + 1 < size ? index + 1 : 2;
    } while (index != start);
    return -1;
  }

  private void recordConflict(int clause, int other, int falsified) {
    conflictingClause = clause;
    conflict.clear();
    conflict.add(other);
    conflict.add(falsified);
    for (int i = 2; clause != Watches.BINARY && i < arena.size(clause); i++) {
      conflict.add(arena.literal(clause, i));
    }
  }
}
