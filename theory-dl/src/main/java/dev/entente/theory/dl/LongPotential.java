package dev.entente.theory.dl;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.LiteralSink;
import dev.entente.api.term.Rational;
import java.util.Arrays;

/**
 * The potential for {@link Weights#areSmall small} weights, repaired as in Cotton and Maler, "Fast
 * and Flexible Difference Constraint Propagation for DPLL(T)".
 *
 * <p>An edge's <em>slack</em> is {@code tail + weight - head}, and is never negative in the graph.
 * If a new edge lacks {@code d}, its head must go down by {@code d}, and with it each node whose
 * path from the head has less slack than {@code d}. Should that include the edge's tail, the path
 * closes a negative cycle. Equally the tail could go up, with the nodes that lead to it. Both
 * repairs are explored in step and the first to end is made, so a chain costs the same whichever
 * end it grows at.
 */
final class LongPotential implements Potential {
  private final Edges edges;
  private final Weights weights;
  private final Graph graph;
  private final Environment environment;
  private final Counter moves;
  private final Wave lowering;
  private final Wave raising;

  private long[] values = new long[0];
  private boolean drifted;

  LongPotential(Edges edges, Weights weights, Graph graph, Environment environment) {
    this.edges = edges;
    this.weights = weights;
    this.graph = graph;
    this.environment = environment;
    moves = environment.counter("dl.moves");
    lowering = new Wave(graph, this, Graph.FORWARD);
    raising = new Wave(graph, this, Graph.BACKWARD);
  }

  @Override
  public void reserve(int nodes) {
    if (values.length < nodes) {
      values = Arrays.copyOf(values, nodes + values.length);
      lowering.reserve(values.length);
      raising.reserve(values.length);
    }
  }

  private long slack(int edge) {
    return values[edges.tail(edge)] + weights.of(edge) - values[edges.head(edge)];
  }

  /** The slack of the edge at a position in the graph. */
  long slackAt(int position) {
    return values[graph.end(position, Graph.BACKWARD)]
        + weights.of(graph.edge(position))
        - values[graph.end(position, Graph.FORWARD)];
  }

  @Override
  public boolean satisfies(int edge) {
    return slack(edge) >= 0;
  }

  @Override
  public boolean admit(int edge) {
    long lack = -slack(edge);
    if (lack <= 0) {
      return true;
    }
    Wave repair = race(edge, graph.size());
    if (repair.hasArrived()) {
      return false;
    }
    for (int i = 0; i < repair.size(); i++) {
      int node = repair.node(i);
      long amount = lack - repair.distance(node);
      move(node, repair == lowering ? -amount : amount);
    }
    moves.add(repair.size());
    return true;
  }

  @Override
  public void refute(int edge, int horizon, LiteralSink path) {
    race(edge, horizon).tracePath(path);
  }

  /** Explores both repairs of a violated edge, and returns the one that ends first. */
  private Wave race(int edge, int horizon) {
    long lack = -slack(edge);
    lowering.start(edges.head(edge), edges.tail(edge), lack, horizon);
    raising.start(edges.tail(edge), edges.head(edge), lack, horizon);
    Wave wave;
    do {
      wave = raising.work() <= lowering.work() ? raising : lowering;
    } while (wave.advance());
    environment.spend(lowering.work() + raising.work());
    return wave;
  }

  /** Adds to a node's value. The caller answers for the edges. */
  void move(int node, long amount) {
    values[node] += amount;
    drifted |= Math.abs(values[node]) > Weights.LIMIT;
  }

  /** Whether a value has grown so large that the next step could overflow. */
  boolean hasDrifted() {
    return drifted;
  }

  long value(int node) {
    return values[node];
  }

  @Override
  public Rational difference(int node, int origin) {
    return Rational.of(values[node] - values[origin]);
  }
}
