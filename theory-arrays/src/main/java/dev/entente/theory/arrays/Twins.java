package dev.entente.theory.arrays;

import static dev.entente.theory.euf.extension.EGraph.NONE;

import dev.entente.api.kit.IntList;
import java.util.HashMap;
import java.util.Map;

/** Finds <em>twins</em>: classes of a cluster that have the same element at every index. */
final class Twins {
  private final StoreGraph graph;
  private final ArrayNodes nodes;
  private final Flood flood;

  /** A union-find over the roots of elements that are about to become equal. */
  private final int[] parents;

  Twins(StoreGraph graph, Flood flood) {
    this.graph = graph;
    this.nodes = graph.nodes();
    this.flood = flood;
    this.parents = StoreGraph.filled(graph.nodeCount());
  }

  /** Takes two elements to be equal from now on. */
  void identify(int element, int otherElement) {
    int one = find(element);
    int other = find(otherElement);
    if (one != other) {
      parents[Math.max(one, other)] = Math.min(one, other);
    }
  }

  private int find(int element) {
    int start = graph.root(element);
    int root = start;
    while (parents[root] != NONE) {
      root = parents[root];
    }
    if (root != start) {
      parents[start] = root;
    }
    return root;
  }

  /** Pairs each of some vertices of a cluster with its first twin among those before it. */
  IntList among(Cluster cluster, IntList vertices) {
    IntList pairs = new IntList();
    if (vertices.size() > 1) {
      int[] first = firstTwins(cluster, vertices);
      for (int i = 0; i < vertices.size(); i++) {
        if (first[i] != i) {
          pairs.add(vertices.get(first[i]));
          pairs.add(vertices.get(i));
        }
      }
    }
    return pairs;
  }

  /** For each place in the list, the first that holds a twin. Each column splits the groups. */
  private int[] firstTwins(Cluster cluster, IntList vertices) {
    int[] first = new int[vertices.size()];
    int[] cells = new int[vertices.size()];
    for (IntList column : cluster.columns()) {
      if (!graph.isWritten(nodes.index(column.get(0)))) {
        continue;
      }
      flood.fromSources(cluster, column);
      flood.fillBlanks(cluster);
      Map<Long, Integer> newGroups = new HashMap<>();
      for (int i = 0; i < vertices.size(); i++) {
        int source = flood.source(vertices.get(i));
        cells[i] = source < 0 ? source : find(nodes.element(source));
        if (cells[i] != cells[first[i]]) {
          Integer known = newGroups.putIfAbsent((long) cells[i] << Integer.SIZE | first[i], i);
          first[i] = known != null ? known : i;
        }
      }
    }
    return first;
  }
}
