package dev.entente.theory.dl;

import dev.entente.api.Counter;
import dev.entente.api.LiteralSink;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Rational;
import dev.entente.api.theory.TheoryContext;
import org.jspecify.annotations.Nullable;

/**
 * The graph with all that is derived from it. It picks the {@link Potential} that the weights need
 * and the propagation that pays, and changes either at any level by going over the graph again.
 */
final class Network {
  /** A matrix for this many nodes takes 80 MB. */
  private static final int MAX_DENSE_NODES = 2000;

  /** A matrix whose log outgrows this is given up. */
  private static final int MAX_LOG_SIZE = 1 << 22;

  /** A new matrix has room for one more node for every so many that there are. */
  private static final int NODES_PER_SPARE = 8;

  private final TheoryContext context;
  private final Nodes nodes;
  private final Edges edges;
  private final Graph graph;
  private final Consequences consequences;
  private final Weights weights;
  private final Counter matrices;
  private final Probation probation = new Probation();
  private DlTheory.Propagation propagation;

  private Potential potential;
  private @Nullable DistanceMatrix matrix;

  private int knownNodes;

  /** The work of the search when a matrix was last built. */
  private long workAtBuild;

  /** For each open level: the size of the graph, and the value of {@link #swept}. */
  private final IntList graphMarks = new IntList();

  private final IntList sweptMarks = new IntList();

  /** The edges from this one on came after the paths that may entail them. */
  private int swept;

  Network(TheoryContext context, Nodes nodes, Edges edges, Graph graph, Consequences consequences) {
    this.context = context;
    this.nodes = nodes;
    this.edges = edges;
    this.graph = graph;
    this.consequences = consequences;
    weights = new Weights(nodes, edges);
    matrices = context.counter("dl.matrices");
    propagation = context.options().get(DlTheory.PROPAGATION);
    potential = new LongPotential(edges, weights, graph, context);
  }

  /** Catches up with the nodes and edges that were registered since the last call. */
  void update() {
    if (weights.size() < edges.size() || knownNodes < nodes.size()) {
      grow();
    }
    if (!wantsMatrix()) {
      matrix = null;
    } else if (matrix == null) {
      buildMatrix();
    }
    if (swept < edges.size()) {
      sweep();
    }
  }

  private void grow() {
    boolean first = knownNodes == 0;
    boolean wereSmall = weights.areSmall();
    knownNodes = nodes.size();
    graph.reserve(knownNodes);
    if (weights.update() || first || wereSmall != weights.areSmall()) {
      matrix = null;
      rebuildPotential();
    }
    potential.reserve(knownNodes);
    if (matrix != null && matrix.width() < knownNodes) {
      matrix = null;
    }
    if (matrix != null) {
      matrix.watchNewEdges();
    }
  }

  /** Finds values afresh: as {@code long}s if they fit. */
  private void rebuildPotential() {
    int[] assumed = graph.drain();
    if (!weights.areSmall()
        || !replay(assumed, new LongPotential(edges, weights, graph, context))) {
      graph.truncate(0);
      replay(assumed, new BigPotential(edges, weights, graph, context));
    }
  }

  /** Puts edges back in the graph under a new potential; false if its values drift too far. */
  private boolean replay(int[] assumed, Potential fresh) {
    potential = fresh;
    potential.reserve(knownNodes);
    for (int edge : assumed) {
      if (!potential.admit(edge)) {
        throw new IllegalStateException("the graph has a negative cycle");
      }
      if (hasDrifted()) {
        return false;
      }
      graph.push(edge);
    }
    return true;
  }

  private boolean hasDrifted() {
    return potential instanceof LongPotential small && small.hasDrifted();
  }

  /** Unless it is asked for, a matrix waits until the search has done as much work as it takes. */
  private boolean wantsMatrix() {
    if (!weights.areSmall() || knownNodes > MAX_DENSE_NODES) {
      return false;
    }
    if (propagation != DlTheory.Propagation.AUTO) {
      return propagation == DlTheory.Propagation.DENSE;
    }
    return probation.propagationPays()
        && (matrix != null || context.work() - workAtBuild >= (long) knownNodes * knownNodes);
  }

  private void buildMatrix() {
    // An odd width spreads a column over the cache.
    int width = (knownNodes + knownNodes / NODES_PER_SPARE) | 1;
    DistanceMatrix built = new DistanceMatrix(width, edges, weights, graph, consequences);
    matrices.increment();
    matrix = built;
    for (int position = 0; position < graph.size() && matrix != null; position++) {
      addToMatrix(built, position);
    }
    built.watchNewEdges();
    workAtBuild = context.work();
    swept = 0;
    sweptMarks.clear();
    sweptMarks.growTo(graphMarks.size(), 0);
  }

  private void addToMatrix(DistanceMatrix dense, int position) {
    context.spend(dense.add(position, position < permanentEdges()));
    if (dense.logSize() > MAX_LOG_SIZE) {
      matrix = null;
      propagation = DlTheory.Propagation.SPARSE;
    }
  }

  /** How many edges of the graph belong to level 0. */
  private int permanentEdges() {
    return graphMarks.isEmpty() ? graph.size() : graphMarks.get(0);
  }

  private void sweep() {
    for (; swept < edges.size(); swept++) {
      if (matrix != null && matrix.entails(swept)) {
        matrix.propagate(swept);
      }
    }
  }

  /** Whether the graph is known, without a search, to entail an edge. */
  boolean entails(int edge) {
    return matrix != null
        ? matrix.entails(edge)
        : edges.head(edge) == edges.tail(edge) && potential.satisfies(edge);
  }

  /** Adds an edge and propagates; or returns false, because it would close a negative cycle. */
  boolean add(int edge) {
    if (entails(edge)) {
      return true;
    }
    if (entails(Edges.negate(edge)) || !potential.admit(edge)) {
      probation.noteNegativeCycle();
      return false;
    }
    graph.push(edge);
    if (hasDrifted()) {
      rebuildPotential();
    }
    if (matrix != null) {
      addToMatrix(matrix, graph.size() - 1);
    } else if (weights.areSmall()) {
      context.spend(propagateParallels(edge));
    }
    return true;
  }

  /** Propagates the heavier edges between the same two nodes, and returns the work that it took. */
  private int propagateParallels(int edge) {
    int work = 0;
    for (int weak = edges.nextParallel(edge); weak >> 1 != edge >> 1; work++) {
      int parallel = edges.head(weak) == edges.head(edge) ? weak : Edges.negate(weak);
      if (dominates(edge, parallel) && !edges.isHalfOfEquality(parallel)) {
        consequences.add(parallel);
      }
      weak = edges.nextParallel(weak);
    }
    return work;
  }

  /** Whether one edge runs the same way as another, and is no heavier. */
  private boolean dominates(int edge, int other) {
    return edges.head(edge) == edges.head(other)
        && edges.tail(edge) == edges.tail(other)
        && weights.areSmall()
        && weights.of(edge) <= weights.of(other);
  }

  /** Gives the literals of a path that entails an edge, among the edges before the horizon. */
  void explain(int edge, int horizon, LiteralSink path) {
    if (matrix != null && horizon >= permanentEdges()) {
      matrix.explain(edge, horizon, path);
    } else if (horizon > 0 && dominates(graph.edge(horizon - 1), edge)) {
      path.add(graph.literal(horizon - 1));
    } else {
      potential.refute(Edges.negate(edge), horizon, path);
    }
  }

  void pushLevel() {
    graphMarks.add(graph.size());
    sweptMarks.add(swept);
  }

  void backtrackTo(int level) {
    if (matrix != null) {
      matrix.truncate(graphMarks.get(level));
    }
    graph.truncate(graphMarks.get(level));
    swept = sweptMarks.get(level);
    graphMarks.truncate(level);
    sweptMarks.truncate(level);

    probation.noteBacktrack();
  }

  /** The current values. They satisfy the graph, and know the edges that are {@link #isWeighed}. */
  Potential potential() {
    return potential;
  }

  boolean isWeighed(int edge) {
    return edge < weights.size();
  }

  /** The value of a node in the current model. */
  Rational value(int node) {
    if (node >= knownNodes) {
      return Rational.ZERO;
    }
    boolean real = nodes.isReal(node);
    Rational units = potential.difference(node, Nodes.zero(real));
    return real ? units.divide(weights.scale()) : units;
  }
}
