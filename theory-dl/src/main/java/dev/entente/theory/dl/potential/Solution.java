package dev.entente.theory.dl.potential;

import dev.entente.api.Environment;
import dev.entente.api.kit.Watchdog;
import dev.entente.api.term.Rational;
import dev.entente.theory.dl.graph.Edges;
import dev.entente.theory.dl.graph.Graph;
import dev.entente.theory.dl.graph.Nodes;
import dev.entente.theory.dl.graph.Weights;
import java.util.stream.IntStream;

/**
 * Adds difference constraints to the {@link Graph}, and keeps values for the variables that satisfy
 * them all. Invariant: the values satisfy every edge of the graph. Edges therefore enter the graph
 * through {@link #tryAdd}, which first repairs the values, and finds a conflict if that is
 * impossible.
 *
 * <p>The values are a {@link LongPotential} while they fit, and otherwise a {@link BigPotential}.
 * When the weights are rescaled, or a value nears overflow, all values are computed afresh.
 */
public final class Solution {
  /** The invariant is asserted at such intervals that each call pays for about this many edges. */
  private static final int EDGES_ASSERTED_PER_CALL = 16;

  private final Nodes nodes;
  private final Edges edges;
  private final Weights weights;
  private final Graph graph;
  private final Environment environment;
  private Potential potential;
  private int knownNodes;
  private int assertionsToSkip;

  public Solution(Nodes nodes, Edges edges, Weights weights, Graph graph, Environment environment) {
    this.nodes = nodes;
    this.edges = edges;
    this.weights = weights;
    this.graph = graph;
    this.environment = environment;
    potential = new LongPotential(edges, weights, graph, environment);
  }

  /** Catches up with new nodes and edges, and tells whether all values were computed afresh. */
  public boolean update() {
    assert invariantHolds() : "the potential violates an edge of the graph";
    if (weights.size() == edges.size() && knownNodes == nodes.size()) {
      return false;
    }
    boolean first = knownNodes == 0;
    boolean wereSmall = weights.areSmall();
    knownNodes = nodes.size();
    graph.reserve(knownNodes);
    boolean rescaled = weights.update();
    boolean outdated = first || rescaled || wereSmall != weights.areSmall();
    if (outdated) {
      recompute();
    }
    potential.reserve(knownNodes);
    return outdated;
  }

  /** Adds an edge to the graph; or returns false, because it would close a negative cycle. */
  public boolean tryAdd(int edge) {
    if (!potential.trySatisfy(edge)) {
      return false;
    }
    graph.push(edge);
    if (isNearOverflow()) {
      recompute();
    }
    return true;
  }

  private void recompute() {
    int[] assumed = graph.removeAll();
    if (!weights.areSmall()
        || !replay(assumed, new LongPotential(edges, weights, graph, environment))) {
      graph.truncate(0);
      replay(assumed, new BigPotential(edges, weights, graph, environment));
    }
  }

  /** Puts edges back in the graph under a new potential. Returns false if it nears overflow. */
  private boolean replay(int[] assumed, Potential fresh) {
    potential = fresh;
    potential.reserve(knownNodes);
    for (int edge : assumed) {
      Watchdog.poll();
      if (!potential.trySatisfy(edge)) {
        throw new IllegalStateException("the graph has a negative cycle");
      }
      if (isNearOverflow()) {
        return false;
      }
      graph.push(edge);
    }
    return true;
  }

  private boolean isNearOverflow() {
    return potential instanceof LongPotential small && small.isNearOverflow();
  }

  /** The values in units of weight. They know only the edges of the last {@link #update}. */
  public Potential potential() {
    return potential;
  }

  /** The value of a node's variable. */
  public Rational value(int node) {
    if (node >= knownNodes) {
      return Rational.ZERO;
    }
    boolean real = nodes.isReal(node);
    Rational units = potential.difference(node, Nodes.zero(real));
    return real ? units.divide(weights.scale()) : units;
  }

  private boolean invariantHolds() {
    if (assertionsToSkip-- > 0) {
      return true;
    }
    assertionsToSkip = graph.size() / EDGES_ASSERTED_PER_CALL;
    return IntStream.range(0, graph.size()).map(graph::edge).allMatch(potential::satisfies);
  }
}
