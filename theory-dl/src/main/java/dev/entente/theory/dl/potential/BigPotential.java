package dev.entente.theory.dl.potential;

import dev.entente.api.Environment;
import dev.entente.api.LiteralSink;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.Watchdog;
import dev.entente.api.term.Rational;
import dev.entente.theory.dl.graph.Edges;
import dev.entente.theory.dl.graph.Graph;
import dev.entente.theory.dl.graph.Weights;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a solution of the assumed difference constraints, a {@link Potential}, when the numbers are
 * too large for a {@code long}. The constraint {@code head - tail <= weight} is an edge of a graph
 * whose nodes are the variables. This class keeps a {@link BigInteger} value for each node, such
 * that {@code value(head) <= value(tail) + weight} for every edge of the graph.
 *
 * <p>If the values violate a new edge, they are repaired by the Bellman-Ford algorithm. The value
 * of the edge's head is lowered until the edge is satisfied. That may violate edges that leave the
 * head, so the heads of those are lowered too, and so on, in first-in first-out order. The graph
 * had no negative cycle before, so there are two outcomes. Either the lowering stops, and all edges
 * are satisfied. Or the new edge's own tail would have to be lowered: then the path that led to the
 * tail and the new edge form a negative cycle.
 *
 * <p>The lowered values are first collected in a plan, so that a failed repair changes nothing.
 */
final class BigPotential implements Potential {
  /** What following an edge costs, in units of work. */
  private static final int EDGE_COST = 4;

  private final Edges edges;
  private final Weights weights;
  private final Graph graph;
  private final Environment environment;

  /** The weights, each computed when it is first needed. */
  private final List<@Nullable BigInteger> exactWeights = new ArrayList<>();

  private final List<BigInteger> values = new ArrayList<>();

  // The planned repair: new values, and the positions of the edges that force them.
  private final Map<Integer, BigInteger> lowered = new LinkedHashMap<>();
  private final IntList parentEdges = new IntList();

  BigPotential(Edges edges, Weights weights, Graph graph, Environment environment) {
    this.edges = edges;
    this.weights = weights;
    this.graph = graph;
    this.environment = environment;
  }

  @Override
  public void reserve(int nodes) {
    parentEdges.growTo(nodes, Graph.END);
    while (values.size() < nodes) {
      values.add(BigInteger.ZERO);
    }
    while (exactWeights.size() < weights.size()) {
      exactWeights.add(null);
    }
  }

  @Override
  public boolean satisfies(int edge) {
    return allowed(edge, values.get(edges.tail(edge))).compareTo(values.get(edges.head(edge))) >= 0;
  }

  /** The greatest value that an edge allows its head, given that of its tail. */
  private BigInteger allowed(int edge, BigInteger tail) {
    BigInteger weight = exactWeights.get(edge);
    if (weight == null) {
      weight = weights.exact(edge);
      exactWeights.set(edge, weight);
    }
    return tail.add(weight);
  }

  @Override
  public boolean trySatisfy(int edge) {
    if (satisfies(edge)) {
      return true;
    }
    if (!planRepair(edge, graph.size())) {
      return false;
    }
    for (Map.Entry<Integer, BigInteger> entry : lowered.entrySet()) {
      values.set(entry.getKey(), entry.getValue());
    }
    return true;
  }

  @Override
  public void explainCycle(int edge, int graphSize, LiteralSink path) {
    if (planRepair(edge, graphSize)) {
      throw new IllegalStateException("no negative cycle passes through the edge");
    }
    int node = edges.tail(edge);
    while (node != edges.head(edge)) {
      path.add(graph.literal(parentEdges.get(node)));
      node = graph.end(parentEdges.get(node), Graph.BACKWARD);
    }
  }

  /** Plans the repair of a violated edge. Returns false if the edge's own tail would be lowered. */
  private boolean planRepair(int edge, int graphSize) {
    lowered.clear();
    lowered.put(edges.head(edge), allowed(edge, values.get(edges.tail(edge))));
    Set<Integer> waiting = new LinkedHashSet<>(lowered.keySet());
    while (!waiting.isEmpty() && !lowered.containsKey(edges.tail(edge))) {
      Integer node = waiting.iterator().next();
      waiting.remove(node);
      Watchdog.poll();
      int position = graph.first(node, Graph.FORWARD);
      for (; position != Graph.END; position = graph.next(position, Graph.FORWARD)) {
        int head = graph.end(position, Graph.FORWARD);
        BigInteger allowed = allowed(graph.edge(position), plannedValue(node));
        if (position < graphSize && allowed.compareTo(plannedValue(head)) < 0) {
          lowered.put(head, allowed);
          parentEdges.set(head, position);
          waiting.add(head);
        }
        environment.spend(EDGE_COST);
      }
    }
    return !lowered.containsKey(edges.tail(edge));
  }

  private BigInteger plannedValue(int node) {
    return lowered.getOrDefault(node, values.get(node));
  }

  @Override
  public Rational difference(int node, int origin) {
    return Rational.of(values.get(node).subtract(values.get(origin)));
  }

  @Override
  public boolean canMoveBy(Rational units) {
    return true;
  }

  @Override
  public void move(int node, Rational units) {
    values.set(node, values.get(node).add(units.numerator()));
  }
}
