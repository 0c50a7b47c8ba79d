package dev.entente.theory.arrays;

import static dev.entente.theory.euf.egraph.Nodes.NONE;

import dev.entente.api.support.IntList;
import dev.entente.theory.euf.egraph.Coarsening;

/**
 * Sees to it that arrays hold the same element at an index unless a store between them is there.
 *
 * <p>Weak equivalence finds the reads that clash, and the stores between them. Each of those stores
 * then gets its own instance of read over write. One lemma for the whole path would need fewer
 * terms, but a chain of conditional stores has exponentially many paths.
 */
final class Reads {
  private final StoreGraph graph;
  private final ArrayNodes nodes;
  private final Flood flood;
  private final IntList arcs = new IntList();

  Reads(StoreGraph graph, Flood flood) {
    this.graph = graph;
    this.nodes = graph.nodes();
    this.flood = flood;
  }

  /** Instantiates the axioms that the reads of one column break, and tells whether any do. */
  boolean repair(Cluster cluster, IntList column, Axioms axioms) {
    if (isUniform(cluster, column)) {
      return false;
    }
    flood.fromSources(cluster, column);
    IntList clashes = flood.clashes();
    for (int i = 0; i < clashes.size(); i += 3) {
      int index = chooseIndex(clashes.get(i), clashes.get(i + 1), column);
      readIfConstant(clashes.get(i), index, axioms);
      readIfConstant(clashes.get(i + 1), index, axioms);
      traceClash(clashes.get(i + 2));
      for (int j = 0; j < arcs.size(); j++) {
        axioms.readThrough(graph.store(arcs.get(j)), index);
      }
    }
    return !clashes.isEmpty();
  }

  /** Objects to the equalities of indices that make the reads of one column clash. */
  void defend(Cluster cluster, IntList column, Coarsening coarsening) {
    if (isUniform(cluster, column)) {
      return;
    }
    flood.fromSources(cluster, column);
    IntList clashes = flood.clashes();
    for (int i = 0; i < clashes.size(); i += 3) {
      // Without the coarsening there was no clash, so these are two reads at different indices.
      coarsening.objectTo(nodes.index(clashes.get(i)), nodes.index(clashes.get(i + 1)));
    }
  }

  private boolean isUniform(Cluster cluster, IntList column) {
    for (int i = 1; i < column.size(); i++) {
      if (graph.root(column.get(i)) != graph.root(column.get(0))) {
        return false;
      }
    }
    return cluster.constants().isEmpty();
  }

  /** Prefers an index that is read to one that is only written: it will be wanted again. */
  private int chooseIndex(int source, int otherSource, IntList column) {
    boolean isPoor = nodes.isConstantArray(source) || nodes.readsOwnIndex(source);
    int chosen = isPoor && !nodes.isConstantArray(otherSource) ? otherSource : source;
    return nodes.index(nodes.isConstantArray(chosen) ? column.get(0) : chosen);
  }

  private void readIfConstant(int source, int index, Axioms axioms) {
    if (nodes.isConstantArray(source)) {
      axioms.readConstant(source, index);
    }
  }

  private void traceClash(int arc) {
    arcs.clear();
    if (arc != NONE) {
      arcs.add(arc);
      flood.traceBack(graph.origin(arc), arcs);
      flood.traceBack(graph.target(arc), arcs);
    }
  }
}
