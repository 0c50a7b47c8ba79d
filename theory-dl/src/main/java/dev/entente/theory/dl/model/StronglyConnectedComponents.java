package dev.entente.theory.dl.model;

import dev.entente.api.kit.IntList;
import dev.entente.theory.dl.graph.Graph;

/**
 * The strongly connected components of the constraint graph, found by Kosaraju's algorithm. They
 * are numbered in reverse topological order: an edge between two components leads to the lower
 * number.
 */
final class StronglyConnectedComponents {
  private final Graph graph;
  private final boolean[] listed;

  /** The nodes, one component after another. */
  private final IntList members = new IntList();

  private final IntList starts = new IntList();

  StronglyConnectedComponents(Graph graph, int nodes) {
    this.graph = graph;
    listed = new boolean[nodes];
    IntList finished = finishingOrder(nodes);
    while (!finished.isEmpty()) {
      int root = finished.pop();
      if (!listed[root]) {
        starts.add(members.size());
        listReachableFrom(root);
      }
    }
    starts.add(members.size());
  }

  /** The order in which a depth-first search against the edges leaves the nodes. */
  private IntList finishingOrder(int nodes) {
    IntList finished = new IntList();
    IntList path = new IntList();
    boolean[] seen = new boolean[nodes];
    int[] cursor = new int[nodes];
    for (int node = 0; node < nodes; node++) {
      cursor[node] = graph.first(node, Graph.BACKWARD);
    }
    for (int root = 0; root < nodes; root++) {
      enter(root, seen, path);
      while (!path.isEmpty()) {
        int position = cursor[path.last()];
        if (position == Graph.END) {
          finished.add(path.pop());
        } else {
          cursor[path.last()] = graph.next(position, Graph.BACKWARD);
          enter(graph.end(position, Graph.BACKWARD), seen, path);
        }
      }
    }
    return finished;
  }

  private void listReachableFrom(int root) {
    int next = members.size();
    enter(root, listed, members);
    for (; next < members.size(); next++) {
      int position = graph.first(members.get(next), Graph.FORWARD);
      for (; position != Graph.END; position = graph.next(position, Graph.FORWARD)) {
        enter(graph.end(position, Graph.FORWARD), listed, members);
      }
    }
  }

  private static void enter(int node, boolean[] seen, IntList list) {
    if (!seen[node]) {
      seen[node] = true;
      list.add(node);
    }
  }

  int size() {
    return starts.size() - 1;
  }

  /** The index of a component's first member; its members end where those of the next start. */
  int start(int component) {
    return starts.get(component);
  }

  int member(int index) {
    return members.get(index);
  }
}
