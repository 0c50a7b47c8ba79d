package dev.entente.theory.dl.propagation;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.LiteralSink;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.LevelStack;
import dev.entente.api.kit.Watchdog;
import dev.entente.theory.dl.graph.Edges;
import dev.entente.theory.dl.graph.Graph;
import dev.entente.theory.dl.graph.Nodes;
import dev.entente.theory.dl.graph.ParallelEdges;
import dev.entente.theory.dl.graph.Weights;
import dev.entente.theory.dl.potential.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Theory propagation for difference logic: propagates the atoms that the assumed constraints
 * entail, and explains them. Each constraint is a weighted edge between two variables. A path
 * entails every edge between its ends that weighs at least as much as the path, and the path's
 * literals are the explanation.
 *
 * <p><em>Dense</em> propagation keeps a {@link DistanceMatrix} and finds every entailed edge.
 * <em>Sparse</em> propagation compares a new edge only with its {@link ParallelEdges}. The solver
 * can switch between the two at any level, as the {@link MatrixHeuristic} advises.
 */
public final class PathPropagation {
  /** Which propagation to use. */
  public enum Mode {
    /** Dense where the graph is small and its cycles cause the conflicts, and otherwise sparse. */
    AUTO,
    /** Dense, if the matrix fits in memory. */
    DENSE,
    /** Always sparse. */
    SPARSE
  }

  /** A matrix for this many nodes takes 80 MB. */
  private static final int MAX_DENSE_NODES = 2000;

  /** A matrix whose undo log outgrows this is dropped, for good. */
  private static final int MAX_LOG_SIZE = 1 << 22;

  /** A new matrix has room for one future node for every so many present nodes. */
  private static final int NODES_PER_SPARE = 8;

  private final Environment environment;
  private final Nodes nodes;
  private final Edges edges;
  private final Weights weights;
  private final Graph graph;
  private final ParallelEdges parallels;
  private final IntList entailed = new IntList();
  private final Solution solution;
  private final PropagatedLiterals propagated;
  private final Counter matrices;
  private final MatrixHeuristic heuristic = new MatrixHeuristic();
  private Mode mode;
  private @Nullable DistanceMatrix matrix;

  /** The work of the search when a matrix was last built. */
  private long workAtBuild;

  /**
   * The edges from this number on were registered after the paths that may entail them, and have
   * yet to be looked up in the matrix.
   */
  private int firstUnchecked;

  private LevelStack uncheckedLevels = new LevelStack();

  public PathPropagation(
      Environment environment,
      Mode mode,
      Nodes nodes,
      Edges edges,
      Weights weights,
      Graph graph,
      ParallelEdges parallels,
      Solution solution,
      PropagatedLiterals propagated) {
    this.environment = environment;
    this.mode = mode;
    this.nodes = nodes;
    this.edges = edges;
    this.weights = weights;
    this.graph = graph;
    this.parallels = parallels;
    this.solution = solution;
    this.propagated = propagated;
    matrices = environment.counter("dl.matrices");
  }

  /** Catches up with new nodes and edges, and builds or drops the matrix. */
  public void update(boolean weightsChanged) {
    if (matrix != null && (weightsChanged || matrix.width() < nodes.size())) {
      matrix = null;
    }
    if (!wantsMatrix()) {
      matrix = null;
    } else if (matrix == null) {
      buildMatrix();
    } else {
      matrix.watchNewEdges();
    }
    for (; firstUnchecked < edges.size(); firstUnchecked++) {
      if (matrix != null && matrix.entails(firstUnchecked)) {
        matrix.propagate(firstUnchecked);
      }
    }
  }

  /**
   * In automatic mode, a matrix is built only once the search has done as much work as that takes.
   */
  private boolean wantsMatrix() {
    long size = nodes.size();
    if (!weights.areSmall() || size > MAX_DENSE_NODES) {
      return false;
    }
    if (mode != Mode.AUTO) {
      return mode == Mode.DENSE;
    }
    return heuristic.favoursMatrix()
        && (matrix != null || environment.work() - workAtBuild >= size * size);
  }

  private void buildMatrix() {
    // With an odd width, the cells of a column do not compete for the same cache lines.
    int width = (nodes.size() + nodes.size() / NODES_PER_SPARE) | 1;
    DistanceMatrix built = new DistanceMatrix(width, edges, weights, graph, propagated);
    matrices.increment();
    matrix = built;
    for (int position = 0; position < graph.size() && matrix != null; position++) {
      Watchdog.poll();
      addToMatrix(built, position);
    }
    built.watchNewEdges();
    workAtBuild = environment.work();

    // The new matrix has checked no edge, at this level or below it.
    firstUnchecked = 0;
    uncheckedLevels = new LevelStack();
    while (uncheckedLevels.level() < graph.level()) {
      uncheckedLevels.push(0);
    }
  }

  private void addToMatrix(DistanceMatrix dense, int position) {
    environment.spend(dense.add(position, position < graph.permanentSize()));
    if (dense.logSize() > MAX_LOG_SIZE) {
      matrix = null;
      mode = Mode.SPARSE;
    }
  }

  /** Whether the graph is known, without a search, to entail an edge. */
  public boolean entails(int edge) {
    return matrix != null
        ? matrix.entails(edge)
        : edges.head(edge) == edges.tail(edge) && solution.potential().satisfies(edge);
  }

  /** Propagates what follows from the edge that has just been added to the graph. */
  public void propagateFrom(int edge) {
    if (matrix != null) {
      addToMatrix(matrix, graph.size() - 1);
    } else if (weights.areSmall()) {
      environment.spend(propagateParallels(edge));
    }
  }

  /** Propagates the heavier edges between the same two nodes, and returns the work done. */
  private int propagateParallels(int edge) {
    parallels.listNewlyEntailed(edge, entailed);
    for (int i = 0; i < entailed.size(); i++) {
      if (!edges.isHalfOfEquality(entailed.get(i))) {
        propagated.add(entailed.get(i));
      }
    }
    return entailed.size();
  }

  /** Whether an edge has the same tail and head as another, and is no heavier. */
  private boolean dominates(int edge, int other) {
    return edges.head(edge) == edges.head(other)
        && edges.tail(edge) == edges.tail(other)
        && weights.areSmall()
        && weights.of(edge) <= weights.of(other);
  }

  /** Gives the literals of a path that entailed an edge when the graph had the given size. */
  public void explain(int edge, int graphSize, LiteralSink path) {
    if (matrix != null && graphSize >= graph.permanentSize()) {
      matrix.explain(edge, graphSize, path);
    } else if (graphSize > 0 && dominates(graph.edge(graphSize - 1), edge)) {
      path.add(graph.literal(graphSize - 1));
    } else {
      solution.potential().explainCycle(Edges.negate(edge), graphSize, path);
    }
  }

  public void noteNegativeCycle() {
    heuristic.noteNegativeCycle();
  }

  public void pushLevel() {
    uncheckedLevels.push(firstUnchecked);
  }

  /** Follows the graph, which must have backtracked already. */
  public void backtrackTo(int level) {
    if (matrix != null) {
      matrix.truncate(graph.size());
    }
    firstUnchecked = uncheckedLevels.popTo(level);
    heuristic.noteBacktrack();
  }
}
