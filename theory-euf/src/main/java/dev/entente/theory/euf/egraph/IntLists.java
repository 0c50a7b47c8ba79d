package dev.entente.theory.euf.egraph;

import java.util.Arrays;

/** A growing list of ints for each number from 0 up. Loops read the backing arrays directly. */
final class IntLists {
  private static final int[] EMPTY = {};

  private int[][] items = new int[0][];
  private int[] sizes = EMPTY;

  /** Makes room for the lists below the given number. */
  void reserve(int capacity) {
    int old = items.length;
    items = Arrays.copyOf(items, capacity);
    sizes = Arrays.copyOf(sizes, capacity);
    Arrays.fill(items, old, capacity, EMPTY);
  }

  int size(int list) {
    return sizes[list];
  }

  /** The backing array of a list: valid up to its size, and until the next addition. */
  int[] items(int list) {
    return items[list];
  }

  void add(int list, int item) {
    int size = sizes[list]++;
    if (size == items[list].length) {
      items[list] = Arrays.copyOf(items[list], Math.max(4, 2 * size));
    }
    items[list][size] = item;
  }

  void removeLast(int list) {
    sizes[list]--;
  }
}
