package dev.entente.theory.dl.propagation;

import dev.entente.api.Counter;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.LevelStack;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.dl.graph.Edges;
import dev.entente.theory.dl.graph.Graph;

/**
 * Remembers enough about each literal that difference logic has propagated to explain it later,
 * until it is undone. The explanation is a path in the constraint graph. Few literals are ever
 * explained, so a literal records only its own edge and the size that the graph had. The path is
 * looked for when the engine asks.
 */
public final class PropagatedLiterals {
  private final TheoryContext context;
  private final Edges edges;
  private final Graph graph;
  private final Counter propagations;

  private final IntList trail = new IntList();
  private final LevelStack levels = new LevelStack();
  private final IntList entailedEdges = new IntList();
  private final IntList graphSizes = new IntList();

  public PropagatedLiterals(TheoryContext context, Edges edges, Graph graph) {
    this.context = context;
    this.edges = edges;
    this.graph = graph;
    propagations = context.counter("dl.propagations");
  }

  /** Makes room for both signs of a literal. */
  public void reserve(int literal) {
    entailedEdges.growTo((literal | 1) + 1, Edges.NONE);
    graphSizes.growTo((literal | 1) + 1, 0);
  }

  /**
   * Propagates the literal of an entailed edge. For an equality, the partner must be entailed too.
   */
  void add(int edge) {
    int literal = edges.literal(edge);
    if (context.propagate(literal)) {
      trail.add(literal);
      entailedEdges.set(literal, edge);
      graphSizes.set(literal, graph.size());
      propagations.increment();
    }
  }

  public boolean contains(int literal) {
    return entailedEdges.get(literal) != Edges.NONE;
  }

  /** The entailed edge behind a propagated literal. */
  public int entailedEdge(int literal) {
    return entailedEdges.get(literal);
  }

  /** The size that the graph had when the literal was propagated. */
  public int graphSizeAt(int literal) {
    return graphSizes.get(literal);
  }

  public void pushLevel() {
    levels.push(trail.size());
  }

  public void backtrackTo(int level) {
    for (int kept = levels.popTo(level); trail.size() > kept; ) {
      entailedEdges.set(trail.pop(), Edges.NONE);
    }
  }
}
