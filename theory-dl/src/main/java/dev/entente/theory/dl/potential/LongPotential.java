package dev.entente.theory.dl.potential;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.LiteralSink;
import dev.entente.api.term.Rational;
import dev.entente.theory.dl.graph.Edges;
import dev.entente.theory.dl.graph.Graph;
import dev.entente.theory.dl.graph.Weights;
import java.util.Arrays;

/**
 * Keeps a solution of the assumed difference constraints, a {@link Potential}, while the numbers
 * are {@link Weights#areSmall small} enough for a {@code long}. For each new constraint it repairs
 * the solution, or finds a conflict, as in Cotton and Maler, "Fast and Flexible Difference
 * Constraint Propagation for DPLL(T)". The constraint {@code head - tail <= weight} is an edge of a
 * graph whose nodes are the variables.
 *
 * <p>An edge's <em>slack</em> is {@code value(tail) + weight - value(head)}. Invariant: no edge of
 * the graph has a negative slack.
 *
 * <p>If a new edge is violated by {@code d}, its head can be lowered by {@code d}. That forces down
 * each node that the head reaches by a path with less total slack than {@code d}. If the new edge's
 * tail is among those nodes, the path and the edge form a negative cycle. The opposite repair
 * raises the tail and the nodes that lead to it. The two repairs are searched in turns, and the
 * first to finish is applied. So a chain of constraints costs the same whichever end it grows at.
 */
public final class LongPotential implements Potential {
  private final Edges edges;
  private final Weights weights;
  private final Graph graph;
  private final Environment environment;
  private final Counter moves;
  private final DijkstraSearch lowering;
  private final DijkstraSearch raising;

  private long[] values = new long[0];
  private boolean nearOverflow;

  LongPotential(Edges edges, Weights weights, Graph graph, Environment environment) {
    this.edges = edges;
    this.weights = weights;
    this.graph = graph;
    this.environment = environment;
    moves = environment.counter("dl.moves");
    lowering = new DijkstraSearch(graph, this, Graph.FORWARD);
    raising = new DijkstraSearch(graph, this, Graph.BACKWARD);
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
  public long slackAt(int position) {
    return values[graph.end(position, Graph.BACKWARD)]
        + weights.of(graph.edge(position))
        - values[graph.end(position, Graph.FORWARD)];
  }

  @Override
  public boolean satisfies(int edge) {
    return slack(edge) >= 0;
  }

  @Override
  public boolean trySatisfy(int edge) {
    long violation = -slack(edge);
    if (violation <= 0) {
      return true;
    }
    DijkstraSearch repair = searchBothWays(edge, graph.size());
    if (repair.reachedGoal()) {
      return false;
    }
    for (int i = 0; i < repair.size(); i++) {
      int node = repair.node(i);
      long amount = violation - repair.distance(node);
      move(node, repair == lowering ? -amount : amount);
    }
    moves.add(repair.size());
    return true;
  }

  @Override
  public void explainCycle(int edge, int graphSize, LiteralSink path) {
    searchBothWays(edge, graphSize).tracePath(path);
  }

  /** Searches for both repairs of a violated edge, and returns the search that ends first. */
  private DijkstraSearch searchBothWays(int edge, int graphSize) {
    long violation = -slack(edge);
    lowering.start(edges.head(edge), edges.tail(edge), violation, graphSize);
    raising.start(edges.tail(edge), edges.head(edge), violation, graphSize);
    DijkstraSearch search;
    do {
      search = raising.work() <= lowering.work() ? raising : lowering;
    } while (search.advance());
    environment.spend(lowering.work() + raising.work());
    return search;
  }

  /** Adds to a node's value. The caller must see to it that the edges stay satisfied. */
  public void move(int node, long amount) {
    values[node] += amount;
    nearOverflow |= Math.abs(values[node]) > Weights.LIMIT;
  }

  /** Whether a value has grown so large that the next step could overflow. */
  boolean isNearOverflow() {
    return nearOverflow;
  }

  public long value(int node) {
    return values[node];
  }

  @Override
  public Rational difference(int node, int origin) {
    return Rational.of(values[node] - values[origin]);
  }

  @Override
  public boolean canMoveBy(Rational units) {
    long greatest = 0;
    for (long value : values) {
      greatest = Math.max(greatest, Math.abs(value));
    }
    return units.compareTo(Rational.of(Weights.LIMIT - greatest)) <= 0;
  }

  @Override
  public void move(int node, Rational units) {
    move(node, units.smallNumerator());
  }
}
