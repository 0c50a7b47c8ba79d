package dev.entente.theory.dl.potential;

import java.util.Arrays;

/**
 * The priority queue of {@link DijkstraSearch}: a binary heap of nodes, least key first. A node
 * whose key decreases is added a second time, and the search skips the outdated entry.
 */
final class NodeHeap {
  private long[] keys = new long[16];
  private int[] nodes = new int[16];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }

  void add(int node, long key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      nodes = Arrays.copyOf(nodes, 2 * size);
    }
    int hole = size++;
    while (hole > 0 && key < keys[(hole - 1) >> 1]) {
      hole = fill(hole, (hole - 1) >> 1);
    }
    keys[hole] = key;
    nodes[hole] = node;
  }

  long leastKey() {
    return keys[0];
  }

  int removeLeast() {
    int least = nodes[0];
    int last = --size;
    int hole = 0;
    for (int child = 1; child < last; child = 2 * hole + 1) {
      if (child + 1 < last && keys[child + 1] < keys[child]) {
        child++;
      }
      if (keys[last] <= keys[child]) {
        break;
      }
      hole = fill(hole, child);
    }
    fill(hole, last);
    return least;
  }

  /** Moves an entry into the hole, and returns the hole that this leaves. */
  private int fill(int hole, int from) {
    keys[hole] = keys[from];
    nodes[hole] = nodes[from];
    return from;
  }
}
