package dev.entente.theory.dl.graph;

import dev.entente.api.kit.IntList;
import dev.entente.api.kit.LevelStack;
import java.util.Arrays;

/**
 * The constraint graph of difference logic. It has a node for each variable, and an edge of weight
 * w from y to x for each assumed constraint {@code x - y <= w}.
 *
 * <p>The edges form a stack, so that backtracking removes the latest. An edge's <em>position</em>
 * is its index in that stack. Each node has two linked lists of positions, latest first: the edges
 * that leave the node, and the edges that enter it.
 */
public final class Graph {
  /** The direction from tail to head. */
  public static final int FORWARD = 0;

  /** The direction from head to tail. */
  public static final int BACKWARD = 1;

  /** Ends a list of positions. */
  public static final int END = -1;

  private final Edges edges;
  private final IntList stack = new IntList();

  /** The position that each edge had when it was last in the graph. */
  private final IntList positions = new IntList();

  private final LevelStack levels = new LevelStack();

  // Indexed by 2 * node + direction, or by 2 * position + direction.
  private int[] first = new int[0];
  private int[] next = new int[0];
  private int[] ends = new int[0];

  public Graph(Edges edges) {
    this.edges = edges;
  }

  /** Makes room for the given number of nodes. */
  public void reserve(int nodes) {
    int old = first.length;
    if (old < 2 * nodes) {
      first = Arrays.copyOf(first, 2 * nodes + old);
      Arrays.fill(first, old, first.length, END);
    }
  }

  public int size() {
    return stack.size();
  }

  public void push(int edge) {
    int position = stack.size();
    if (2 * position == next.length) {
      next = Arrays.copyOf(next, 4 * position + 16);
      ends = Arrays.copyOf(ends, next.length);
    }
    stack.add(edge);
    positions.growTo(edges.size(), 0);
    positions.set(edge, position);
    link(position, FORWARD, edges.tail(edge), edges.head(edge));
    link(position, BACKWARD, edges.head(edge), edges.tail(edge));
  }

  boolean contains(int edge) {
    int position = edge < positions.size() ? positions.get(edge) : 0;
    return position < stack.size() && stack.get(position) == edge;
  }

  private void link(int position, int direction, int from, int to) {
    next[2 * position + direction] = first[2 * from + direction];
    first[2 * from + direction] = position;
    ends[2 * position + direction] = to;
  }

  /** Removes the edges from the given position on. */
  public void truncate(int size) {
    for (int position = stack.size() - 1; position >= size; position--) {
      first[2 * end(position, BACKWARD) + FORWARD] = next(position, FORWARD);
      first[2 * end(position, FORWARD) + BACKWARD] = next(position, BACKWARD);
    }
    stack.truncate(size);
  }

  public int level() {
    return levels.level();
  }

  /** How many edges belong to level 0, and so will never be removed. */
  public int permanentSize() {
    return levels.level() == 0 ? size() : levels.markAt(0);
  }

  public void pushLevel() {
    levels.push(size());
  }

  public void backtrackTo(int level) {
    truncate(levels.popTo(level));
  }

  /** Removes all edges, and returns them in order. */
  public int[] removeAll() {
    int[] all = stack.toArray();
    truncate(0);
    return all;
  }

  public int edge(int position) {
    return stack.get(position);
  }

  /** The literal that put the edge at a position. */
  public int literal(int position) {
    return edges.literal(stack.get(position));
  }

  /** The position of the latest edge that leaves the node (forward) or enters it (backward). */
  public int first(int node, int direction) {
    return first[2 * node + direction];
  }

  public int next(int position, int direction) {
    return next[2 * position + direction];
  }

  /** Where the edge at a position leads, when followed in the given direction. */
  public int end(int position, int direction) {
    return ends[2 * position + direction];
  }
}
