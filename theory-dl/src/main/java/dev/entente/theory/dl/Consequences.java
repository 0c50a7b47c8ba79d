package dev.entente.theory.dl;

import dev.entente.api.Counter;
import dev.entente.api.kit.IntList;
import dev.entente.api.theory.TheoryContext;

/**
 * The literals that this solver has propagated and that still stand. For each it keeps only the
 * edge that was entailed and the size of the graph at the time: the path is found if it is asked
 * for.
 */
final class Consequences {
  private final TheoryContext context;
  private final Edges edges;
  private final Graph graph;
  private final Counter propagations;

  private final IntList trail = new IntList();
  private final IntList causes = new IntList();
  private final IntList horizons = new IntList();

  Consequences(TheoryContext context, Edges edges, Graph graph) {
    this.context = context;
    this.edges = edges;
    this.graph = graph;
    propagations = context.counter("dl.propagations");
  }

  /** Makes room for both signs of a literal. */
  void reserve(int literal) {
    causes.growTo((literal | 1) + 1, Edges.NONE);
    horizons.growTo((literal | 1) + 1, 0);
  }

  /** Propagates the literal of an entailed edge; if that is an equality, its partner is too. */
  void add(int edge) {
    int literal = edges.literal(edge);
    if (context.propagate(literal)) {
      trail.add(literal);
      causes.set(literal, edge);
      horizons.set(literal, graph.size());
      propagations.increment();
    }
  }

  boolean contains(int literal) {
    return causes.get(literal) != Edges.NONE;
  }

  /** The entailed edge behind a propagated literal. */
  int cause(int literal) {
    return causes.get(literal);
  }

  /** The edges before this position entail the propagated literal. */
  int horizon(int literal) {
    return horizons.get(literal);
  }

  int size() {
    return trail.size();
  }

  void truncate(int size) {
    while (trail.size() > size) {
      causes.set(trail.pop(), Edges.NONE);
    }
  }
}
