package dev.entente.theory.dl.potential;

import dev.entente.api.LiteralSink;
import dev.entente.api.term.Rational;
import dev.entente.theory.dl.graph.Graph;

/**
 * A solution of the assumed difference constraints: a value for each variable, which is a node of
 * the constraint {@link Graph}. Given a new constraint, or edge, a potential either adjusts its
 * values to satisfy that too, or names a cycle of negative weight, which is a conflict set.
 *
 * <p>A potential exists exactly when the graph has no negative cycle. Removing edges keeps a
 * potential valid, so backtracking never changes it.
 */
public interface Potential {
  /** Catches up with new nodes and edges. */
  void reserve(int nodes);

  /** Whether the values satisfy an edge, which need not be in the graph. */
  boolean satisfies(int edge);

  /**
   * Changes the values so that they also satisfy an edge that is about to join the graph.
   *
   * @return false, with nothing changed, if the edge would close a negative cycle
   */
  boolean trySatisfy(int edge);

  /**
   * Gives the literals of a path that closes a negative cycle with an edge. Such a path must exist.
   *
   * @param graphSize the path may use only the edges that the graph had at this size
   */
  void explainCycle(int edge, int graphSize, LiteralSink path);

  /** The value of one node minus that of another, in units of weight. */
  Rational difference(int node, int origin);

  /** Whether any value may be {@link #move moved} by up to this many units, without overflow. */
  boolean canMoveBy(Rational units);

  /**
   * Adds whole units to a node's value. The caller must see to it that the edges stay satisfied.
   */
  void move(int node, Rational units);
}
