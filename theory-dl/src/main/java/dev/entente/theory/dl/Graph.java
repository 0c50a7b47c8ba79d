package dev.entente.theory.dl;

import dev.entente.api.kit.IntList;
import java.util.Arrays;

/**
 * The edges that are assumed, as a stack: an edge's <em>position</em> is the number of edges before
 * it. The edges at a node are two linked lists of positions, one for each direction, latest first.
 */
final class Graph {
  /** The direction from tail to head. */
  static final int FORWARD = 0;

  /** The direction from head to tail. */
  static final int BACKWARD = 1;

  /** Ends a list of positions. */
  static final int END = -1;

  private final Edges edges;
  private final IntList stack = new IntList();

  // Indexed by 2 * node + direction, or by 2 * position + direction.
  private int[] first = new int[0];
  private int[] next = new int[0];
  private int[] ends = new int[0];

  Graph(Edges edges) {
    this.edges = edges;
  }

  /** Makes room for the given number of nodes. */
  void reserve(int nodes) {
    int old = first.length;
    if (old < 2 * nodes) {
      first = Arrays.copyOf(first, 2 * nodes + old);
      Arrays.fill(first, old, first.length, END);
    }
  }

  int size() {
    return stack.size();
  }

  void push(int edge) {
    int position = stack.size();
    if (2 * position == next.length) {
      next = Arrays.copyOf(next, 4 * position + 16);
      ends = Arrays.copyOf(ends, next.length);
    }
    stack.add(edge);
    link(position, FORWARD, edges.tail(edge), edges.head(edge));
    link(position, BACKWARD, edges.head(edge), edges.tail(edge));
  }

  private void link(int position, int direction, int from, int to) {
    next[2 * position + direction] = first[2 * from + direction];
    first[2 * from + direction] = position;
    ends[2 * position + direction] = to;
  }

  /** Removes the edges from the given position on. */
  void truncate(int size) {
    for (int position = stack.size() - 1; position >= size; position--) {
      first[2 * end(position, BACKWARD) + FORWARD] = next(position, FORWARD);
      first[2 * end(position, FORWARD) + BACKWARD] = next(position, BACKWARD);
    }
    stack.truncate(size);
  }

  /** Removes all edges, and returns them in order. */
  int[] drain() {
    int[] all = stack.toArray();
    truncate(0);
    return all;
  }

  int edge(int position) {
    return stack.get(position);
  }

  /** The literal that put the edge at a position. */
  int literal(int position) {
    return edges.literal(stack.get(position));
  }

  int first(int node, int direction) {
    return first[2 * node + direction];
  }

  int next(int position, int direction) {
    return next[2 * position + direction];
  }

  /** Where the edge at a position leads, when followed in the given direction. */
  int end(int position, int direction) {
    return ends[2 * position + direction];
  }
}
