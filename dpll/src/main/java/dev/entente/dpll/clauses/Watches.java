package dev.entente.dpll.clauses;

import java.util.Arrays;

/**
 * The watch lists: for each literal, the clauses that unit propagation must visit when the literal
 * becomes false.
 *
 * <p>A list is {@code [end][blocker][clause][blocker][clause]...}. The blocker is another literal
 * of the clause: if the blocker is true, the clause need not be read. A binary clause is stored
 * only here, with its other literal as the blocker and {@link #BINARY} in place of an offset.
 */
final class Watches {
  static final int BINARY = -1;
  static final int END = 0;
  static final int FIRST = 1;

  /** Shared by all empty lists. It has no room, so nothing new is ever written to it. */
  private final int[] empty = {FIRST};

  private int[][] lists = {};

  /** Makes room for the lists of so many literals, before any is added to or cleared. */
  void growTo(int literals) {
    if (literals > lists.length) {
      int old = lists.length;
      lists = Arrays.copyOf(lists, 2 * literals);
      Arrays.fill(lists, old, lists.length, empty);
    }
  }

  int[] of(int literal) {
    return literal < lists.length ? lists[literal] : empty;
  }

  void add(int literal, int blocker, int clause) {
    int[] list = withRoom(literal);
    int end = list[END];
    list[end] = blocker;
    list[end + 1] = clause;
    list[END] = end + 2;
  }

  /** Apart from {@link #add}, so that both are small enough to be inlined into propagation. */
  private int[] withRoom(int literal) {
    int[] list = lists[literal];
    if (list[END] == list.length) {
      list = Arrays.copyOf(list, 2 * list.length + 3);
      lists[literal] = list;
    }
    return list;
  }

  void clear(int literal) {
    lists[literal] = empty;
  }
}
