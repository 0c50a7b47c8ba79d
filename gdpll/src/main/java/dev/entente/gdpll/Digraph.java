package dev.entente.gdpll;

import dev.entente.api.kit.IntList;
import java.util.Arrays;

/**
 * A directed graph over the vertices 0, 1, 2, ..., which a depth-first search sorts topologically,
 * as far as its cycles allow. {@link NumericOrder} uses it to order the numeric variables.
 */
final class Digraph {
  private static final int NONE = -1;

  /** The newest edge out of each vertex. {@link #earlier} links it to the vertex's other edges. */
  private final int[] latest;

  private final IntList earlier = new IntList();
  private final IntList targets = new IntList();
  private final int[] roots;

  Digraph(int vertices) {
    latest = new int[vertices];
    roots = new int[vertices];
    Arrays.fill(latest, NONE);
  }

  void addEdge(int from, int to) {
    earlier.add(latest[from]);
    latest[from] = targets.size();
    targets.add(to);
  }

  /**
   * The vertices in the order in which a depth-first search finishes them. Read backwards, that is
   * an order in which only edges that close a cycle lead back.
   *
   * @param starts all vertices, in the order in which to start from them
   */
  int[] postorder(int[] starts) {
    int[] untried = latest.clone();
    Arrays.fill(roots, NONE);
    IntList finished = new IntList();
    IntList path = new IntList();
    for (int start : starts) {
      if (roots[start] == NONE) {
        roots[start] = start;
        path.add(start);
      }
      while (!path.isEmpty()) {
        int edge = untried[path.last()];
        if (edge == NONE) {
          finished.add(path.pop());
          continue;
        }
        untried[path.last()] = earlier.get(edge);
        if (roots[targets.get(edge)] == NONE) {
          roots[targets.get(edge)] = start;
          path.add(targets.get(edge));
        }
      }
    }
    return finished.toArray();
  }

  /** The start from which the last search reached a vertex. */
  int rootOf(int vertex) {
    return roots[vertex];
  }
}
