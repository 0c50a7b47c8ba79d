package dev.entente.theory.euf.egraph;

import java.util.Arrays;

/**
 * The e-graph's classes of equal terms: a union-find whose unions can be undone. Each term, or
 * <em>node</em>, points straight at the <em>root</em> that stands for its class, and the members of
 * a class form a circular list.
 *
 * <p>A <em>value</em> is a truth value, a numeral or a term that a theory which extends the e-graph
 * declares to be one. Values differ from each other, so a class has at most one. Invariant: a value
 * is the root of its class.
 */
final class EquivalenceClasses {
  private int[] roots = new int[0];
  private int[] next = new int[0];
  private int[] weights = new int[0];
  private boolean[] values = new boolean[0];

  void reserve(int capacity) {
    roots = Arrays.copyOf(roots, capacity);
    next = Arrays.copyOf(next, capacity);
    weights = Arrays.copyOf(weights, capacity);
    values = Arrays.copyOf(values, capacity);
  }

  void addSingleton(int node, boolean isValue) {
    roots[node] = node;
    next[node] = node;
    weights[node] = 1;
    values[node] = isValue;
  }

  int root(int node) {
    return roots[node];
  }

  /** The root of every node; valid until the next node arrives. */
  int[] roots() {
    return roots;
  }

  /** The next member in the ring of a node's class. */
  int next(int node) {
    return next[node];
  }

  boolean isValue(int node) {
    return values[node];
  }

  /** Notes one more application or atom to visit whenever this node changes its class. */
  void addUse(int node) {
    weights[roots[node]]++;
  }

  /** Whether the first of two roots should stay a root when they merge. */
  boolean outweighs(int root, int otherRoot) {
    return values[root] || (!values[otherRoot] && weights[root] > weights[otherRoot]);
  }

  /** Points the members of a ring at a root. */
  void relabel(int ring, int root) {
    int member = ring;
    do {
      roots[member] = root;
      member = next[member];
    } while (member != ring);
  }

  /** Completes a merge, after the absorbed class has been relabelled. */
  void join(int absorbed, int root) {
    exchangeSuccessors(absorbed, root);
    weights[root] += weights[absorbed];
  }

  /** Undoes the latest merge, given the root that it absorbed. */
  void split(int absorbed) {
    int root = roots[absorbed];
    weights[root] -= weights[absorbed];
    exchangeSuccessors(absorbed, root);
    relabel(absorbed, absorbed);
  }

  private void exchangeSuccessors(int one, int other) {
    int successor = next[one];
    next[one] = next[other];
    next[other] = successor;
  }
}
