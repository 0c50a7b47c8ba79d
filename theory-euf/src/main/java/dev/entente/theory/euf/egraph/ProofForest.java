package dev.entente.theory.euf.egraph;

import static dev.entente.theory.euf.egraph.Nodes.NONE;

import dev.entente.api.kit.IntList;
import java.util.Arrays;

/**
 * Records why the terms of an e-graph, its <em>nodes</em>, are equal, so that the {@link Explainer}
 * can name the literals to blame. There is one tree for each class, with an edge for each merge
 * (Nieuwenhuis and Oliveras, "Proof-Producing Congruence Closure"). Later merges turn edges round
 * but never change the path between two nodes, so a path that is read late still cites only the
 * literals that first made the nodes equal.
 *
 * <p>The reason of an edge is a literal, {@link #CONGRUENCE}, {@link #AXIOM}, or a code of {@link
 * MergeReasons}.
 */
final class ProofForest {
  /** The reason of an edge between applications with equal arguments. */
  static final int CONGRUENCE = -1;

  /** The reason of an edge that holds whatever is assumed. */
  static final int AXIOM = -2;

  private int[] parents = new int[0];
  private int[] reasons = new int[0];
  private long[] visits = new long[0];
  private long visit;

  void reserve(int capacity) {
    int old = parents.length;
    parents = Arrays.copyOf(parents, capacity);
    reasons = Arrays.copyOf(reasons, capacity);
    visits = Arrays.copyOf(visits, capacity);
    Arrays.fill(parents, old, capacity, NONE);
  }

  /** Joins two trees, at a cost of the depth of the first node. */
  void link(int node, int parent, int reason) {
    while (node != NONE) {
      int oldParent = parents[node];
      int oldReason = reasons[node];
      parents[node] = parent;
      reasons[node] = reason;
      parent = node;
      reason = oldReason;
      node = oldParent;
    }
  }

  void unlink(int one, int other) {
    parents[edge(one, other)] = NONE;
  }

  /** The next node towards the root of a tree, or {@code NONE}. */
  int parent(int node) {
    return parents[node];
  }

  boolean areNeighbours(int one, int other) {
    return parents[one] == other || parents[other] == one;
  }

  /** The edge between two neighbours, which is named by its lower node. */
  int edge(int one, int other) {
    return parents[one] == other ? one : other;
  }

  int reason(int edge) {
    return reasons[edge];
  }

  /** Lists the nodes on the path between two different nodes of one tree, both included. */
  void findPath(int from, int to, IntList path) {
    int meeting = commonAncestor(from, to);
    path.clear();
    for (int node = from; node != meeting; node = parents[node]) {
      path.add(node);
    }
    path.add(meeting);
    int turn = path.size();
    for (int node = to; node != meeting; node = parents[node]) {
      path.add(node);
    }
    for (int last = path.size() - 1; turn < last; turn++, last--) {
      path.swap(turn, last);
    }
  }

  /** Climbs from both nodes in turn, so the cost is that of the path and not of the tree. */
  private int commonAncestor(int climber, int waiter) {
    visit++;
    while (visits[climber] != visit) {
      visits[climber] = visit;
      int above = parents[climber];
      if (waiter == NONE) {
        climber = above;
      } else {
        climber = waiter;
        waiter = above;
      }
    }
    return climber;
  }
}
