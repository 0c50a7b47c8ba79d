package dev.entente.theory.arrays.lemmas;

import static dev.entente.theory.euf.extension.EGraph.NONE;

import dev.entente.api.kit.IntList;
import dev.entente.theory.arrays.graph.AgreeingArrays;
import dev.entente.theory.arrays.graph.ArrayNodes;
import dev.entente.theory.arrays.graph.ConnectedComponent;
import dev.entente.theory.arrays.graph.StoreGraph;
import dev.entente.theory.arrays.graph.WeakEquivalenceSearch;
import dev.entente.theory.euf.extension.Coarsening;

/**
 * Enforces read over write: two arrays hold the same element at an index, unless a store on the way
 * from one to the other writes to that index.
 *
 * <p>Two reads <em>clash</em> if this rule makes them equal but the e-graph has them in different
 * classes. A {@link WeakEquivalenceSearch} finds the clashes, and the stores between the two reads.
 * Each of those stores then gets its own instance of read over write, as a lemma. One lemma for the
 * whole path would need fewer terms, but a chain of conditional stores has exponentially many
 * paths.
 *
 * <p>Reads are inspected by <em>column</em>: the reads of connected arrays at equal indices. If
 * another theory's model equates two indices and that would cause a clash, {@link #object} reports
 * the pair to the combination.
 */
final class ReadOverWrite {
  private final StoreGraph graph;
  private final ArrayNodes nodes;
  private final WeakEquivalenceSearch search;
  private final IntList arcs = new IntList();

  /** Triples: [store or constant array][index at which to read it][depth of the clash]. */
  private final IntList repairs = new IntList();

  ReadOverWrite(StoreGraph graph, WeakEquivalenceSearch search) {
    this.graph = graph;
    this.nodes = graph.nodes();
    this.search = search;
  }

  /**
   * Plans the repair of the clashes in one column, and notes which elements the repair will make
   * equal. A clash with a read of a table is repaired at once.
   */
  void inspect(
      ConnectedComponent component, IntList column, AgreeingArrays agreeing, TableReads tables) {
    if (isUniform(component, column) || isOnlyWrittenInTree(component, column)) {
      return;
    }
    search.fromSources(component, column);
    IntList clashes = search.clashes();
    for (int i = 0; i < clashes.size(); i += 3) {
      int source = clashes.get(i);
      int otherSource = clashes.get(i + 1);
      if (tables.repair(source, graph) || tables.repair(otherSource, graph)) {
        continue;
      }
      int index = chooseIndex(source, otherSource, column);
      agreeing.identify(nodes.element(source), nodes.element(otherSource));
      int depth = Math.max(depthOf(source), depthOf(otherSource));
      for (int end = i; end < i + 2; end++) {
        if (nodes.isConstantArray(clashes.get(end))) {
          plan(clashes.get(end), index, depth);
        }
      }
      traceClash(clashes.get(i + 2));
      for (int j = 0; j < arcs.size(); j++) {
        plan(graph.store(arcs.get(j)), index, depth);
      }
    }
  }

  boolean hasPlans() {
    return !repairs.isEmpty();
  }

  /**
   * Repairs the planned clashes between arrays of at most the given depth, or all if there is no
   * such clash, and forgets the plans.
   */
  void repair(int maxDepth, Axioms axioms) {
    boolean any = false;
    for (int i = 0; i < repairs.size(); i += 3) {
      any |= repairs.get(i + 2) <= maxDepth;
    }
    for (int i = 0; i < repairs.size(); i += 3) {
      if (any && repairs.get(i + 2) > maxDepth) {
        continue;
      }
      if (nodes.isConstantArray(repairs.get(i))) {
        axioms.readConstant(repairs.get(i), repairs.get(i + 1));
      } else {
        axioms.readThrough(repairs.get(i), repairs.get(i + 1));
      }
    }
    dropPlans();
  }

  void dropPlans() {
    repairs.clear();
  }

  /** Objects to the equalities of indices that make the reads of one column clash. */
  void object(ConnectedComponent component, IntList column, Coarsening coarsening) {
    if (isUniform(component, column) || isOnlyWrittenInTree(component, column)) {
      return;
    }
    search.fromSources(component, column);
    IntList clashes = search.clashes();
    for (int i = 0; i < clashes.size(); i += 3) {
      // Without the coarsening there was no clash, so these are two reads at different indices.
      coarsening.objectTo(nodes.index(clashes.get(i)), nodes.index(clashes.get(i + 1)));
    }
  }

  private boolean isUniform(ConnectedComponent component, IntList column) {
    for (int i = 1; i < column.size(); i++) {
      if (graph.root(column.get(i)) != graph.root(column.get(0))) {
        return false;
      }
    }
    return component.constants().isEmpty();
  }

  /**
   * In a tree of stores, what a store writes is seen only above that store, and up to the next
   * store at the same index. So a column that is never read needs no search, which would make a
   * long chain of stores quadratic.
   */
  private boolean isOnlyWrittenInTree(ConnectedComponent component, IntList column) {
    boolean onlyWritten = graph.isTreeOfStores(component);
    for (int i = 0; onlyWritten && i < column.size(); i++) {
      onlyWritten = nodes.readsOwnIndex(column.get(i));
    }
    return onlyWritten;
  }

  /**
   * Prefers an index that is read to an index that is only written, as later lemmas will need it
   * too.
   */
  private int chooseIndex(int source, int otherSource, IntList column) {
    boolean isOnlyWritten = nodes.isConstantArray(source) || nodes.readsOwnIndex(source);
    int chosen = isOnlyWritten && !nodes.isConstantArray(otherSource) ? otherSource : source;
    return nodes.index(nodes.isConstantArray(chosen) ? column.get(0) : chosen);
  }

  private int depthOf(int source) {
    return nodes.term(graph.oldestNode(graph.vertex(nodes.holder(source)))).depth();
  }

  private void plan(int array, int index, int depth) {
    repairs.add(array);
    repairs.add(index);
    repairs.add(depth);
  }

  private void traceClash(int meetingArc) {
    arcs.clear();
    if (meetingArc != NONE) {
      arcs.add(meetingArc);
      search.traceBack(graph.origin(meetingArc), arcs);
      search.traceBack(graph.target(meetingArc), arcs);
    }
  }
}
