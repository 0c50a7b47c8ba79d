package dev.entente.theory.dl;

import dev.entente.api.LiteralSink;
import dev.entente.api.term.Rational;

/**
 * A value for each node that satisfies every edge of the {@link Graph}. One exists exactly when the
 * graph has no negative cycle. Removing edges keeps it valid, so backtracking never touches it.
 */
interface Potential {
  /** Catches up with new nodes and edges. */
  void reserve(int nodes);

  /** Whether the values satisfy an edge, which need not be in the graph. */
  boolean satisfies(int edge);

  /**
   * Changes the values so that they also satisfy an edge that is about to join the graph.
   *
   * @return false, with nothing changed, if the edge would close a negative cycle
   */
  boolean admit(int edge);

  /**
   * Gives the literals of a path that closes a negative cycle with an edge. There must be one.
   *
   * @param horizon the path uses only edges before this position
   */
  void refute(int edge, int horizon, LiteralSink path);

  /** The value of one node less that of another, in units of weight. */
  Rational difference(int node, int origin);
}
