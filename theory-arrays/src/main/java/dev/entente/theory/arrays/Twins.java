package dev.entente.theory.arrays;

import static dev.entente.theory.euf.egraph.Nodes.NONE;

import dev.entente.api.support.IntList;
import java.util.HashMap;
import java.util.Map;

/**
 * Finds <em>twins</em>: classes of a cluster that have the same element at every index. It compares
 * hashes of their cells, so on rare occasions it names a pair that are none.
 */
final class Twins {
  private final StoreGraph graph;
  private final ArrayNodes nodes;
  private final Flood flood;
  private final long[] hashes;

  /** A union-find over the roots of elements that are about to become equal. */
  private final int[] parents;

  Twins(StoreGraph graph, Flood flood) {
    this.graph = graph;
    this.nodes = graph.nodes();
    this.flood = flood;
    this.hashes = new long[graph.vertexCount()];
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
      hashCells(cluster, vertices);
      Map<Long, Integer> first = new HashMap<>();
      for (int i = 0; i < vertices.size(); i++) {
        Integer twin = first.putIfAbsent(hashes[vertices.get(i)], vertices.get(i));
        if (twin != null) {
          pairs.add(twin);
          pairs.add(vertices.get(i));
        }
      }
    }
    return pairs;
  }

  private void hashCells(Cluster cluster, IntList vertices) {
    for (int i = 0; i < vertices.size(); i++) {
      hashes[vertices.get(i)] = 0;
    }
    for (IntList column : cluster.columns()) {
      if (!graph.isWritten(nodes.index(column.get(0)))) {
        continue;
      }
      flood.fromSources(cluster, column);
      flood.fillBlanks(cluster);
      for (int i = 0; i < vertices.size(); i++) {
        int source = flood.source(vertices.get(i));
        int cell = source < 0 ? source : find(nodes.element(source));
        hashes[vertices.get(i)] = scramble(hashes[vertices.get(i)] + cell);
      }
    }
  }

  private static long scramble(long bits) {
    bits = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L + 1;
    return (bits ^ (bits >>> 29)) * 0xBF58476D1CE4E5B9L;
  }
}
