package dev.entente.dpll;

import java.util.Arrays;

/**
 * For each literal, the clauses to visit when it becomes false.
 *
 * <p>A list is {@code [end][blocker][clause][blocker][clause]...}. The blocker is another literal
 * of the clause: if it is true, the clause need not be read. A binary clause exists only here, as
 * its other literal and the mark {@link #BINARY}.
 */
final class Watches {
  static final int BINARY = -1;
  static final int END = 0;
  static final int FIRST = 1;

  /** Shared by all empty lists. It has no room, so nothing new is ever written to it. */
  private final int[] empty = {FIRST};

  private int[][] lists = {};

  void growTo(int literals) {
    if (literals > lists.length) {
      int old = lists.length;
      lists = Arrays.copyOf(lists, 2 * literals);
      Arrays.fill(lists, old, lists.length, empty);
    }
  }

  int[] of(int literal) {
    return lists[literal];
  }

  void add(int literal, int blocker, int clause) {
    int[] list = lists[literal];
    int end = list[END];
    if (end == list.length) {
      list = Arrays.copyOf(list, 2 * end + 3);
      lists[literal] = list;
    }
    list[end] = blocker;
    list[end + 1] = clause;
    list[END] = end + 2;
  }

  void clear(int literal) {
    lists[literal] = empty;
  }
}
