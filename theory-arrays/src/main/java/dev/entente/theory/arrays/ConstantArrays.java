package dev.entente.theory.arrays;

import static dev.entente.theory.euf.egraph.Nodes.NONE;

import dev.entente.api.support.IntList;
import dev.entente.api.term.Domains;
import dev.entente.api.term.Sort;
import dev.entente.theory.euf.egraph.Coarsening;
import dev.entente.theory.euf.egraph.EGraph;
import java.util.HashMap;
import java.util.Map;

/**
 * Settles clusters with constant arrays of different elements. Those differ at every index, so the
 * stores on a path between them must cover the whole index sort. If the sort has more values than
 * that, the elements are equal after all. If it is a declared sort, this bounds its size.
 */
final class ConstantArrays {
  private final StoreGraph graph;
  private final ArrayNodes nodes;
  private final Flood flood;
  private final IntList arcs = new IntList();

  /** For the root of each index along the arcs, its first node there. */
  private final Map<Integer, Integer> covered = new HashMap<>();

  ConstantArrays(StoreGraph graph, Flood flood) {
    this.graph = graph;
    this.nodes = graph.nodes();
    this.flood = flood;
  }

  /**
   * Instantiates the axioms that a cluster breaks, or notes the sort that it bounds.
   *
   * @return false if it cannot tell, as the index sort is made of a sort whose size is open
   */
  boolean repair(Cluster cluster, EGraph egraph, Axioms axioms, SortSizes sizes) {
    Sort indexSort = cluster.sort().parameters().get(0);
    for (int i = 1; i < cluster.constants().size(); i++) {
      int first = cluster.constants().get(0);
      int other = cluster.constants().get(i);
      if (!connectIfDifferent(first, other)) {
        continue;
      }
      long leastSize = SortSizes.least(indexSort);
      if (covered.size() < leastSize) {
        equateElements(first, other, leastSize, new Premises(egraph, graph, axioms));
      } else if (SortSizes.isDeclared(indexSort)) {
        readAtUncoveredIndices(first, other, indexSort, axioms);
        sizes.bound(indexSort);
      } else if (leastSize != Domains.UNBOUNDED.size(indexSort)) {
        return false;
      }
    }
    return true;
  }

  /** Objects to the equalities of indices that would leave a finite index sort uncovered. */
  void defend(Cluster cluster, Coarsening coarsening) {
    Sort indexSort = cluster.sort().parameters().get(0);
    for (int i = 1; i < cluster.constants().size(); i++) {
      if (connectIfDifferent(cluster.constants().get(0), cluster.constants().get(i))
          && covered.size() < SortSizes.least(indexSort)) {
        for (int j = 0; j < arcs.size(); j++) {
          coarsening.objectTo(indexOf(arcs.get(j)), firstIndexLike(arcs.get(j)));
        }
      }
    }
  }

  private boolean connectIfDifferent(int constant, int other) {
    if (graph.root(nodes.element(constant)) == graph.root(nodes.element(other))) {
      return false;
    }
    arcs.clear();
    covered.clear();
    flood.connects(graph.vertex(other), graph.vertex(constant), NONE);
    flood.traceBack(graph.vertex(constant), arcs);
    for (int i = 0; i < arcs.size(); i++) {
      covered.putIfAbsent(graph.label(arcs.get(i)), indexOf(arcs.get(i)));
    }
    return true;
  }

  private void equateElements(int constant, int other, long leastSize, Premises premises) {
    premises.requirePath(constant, arcs, other);
    for (int i = 0; arcs.size() >= leastSize && i < arcs.size(); i++) {
      premises.requireAsNow(indexOf(arcs.get(i)), firstIndexLike(arcs.get(i)));
    }
    premises.conclude(nodes.element(constant), nodes.element(other));
  }

  private void readAtUncoveredIndices(int constant, int other, Sort indexSort, Axioms axioms) {
    for (int node = 0; node < graph.nodeCount(); node++) {
      if (nodes.term(node).sort().equals(indexSort)
          && covered.putIfAbsent(graph.root(node), node) == null) {
        axioms.readConstant(constant, node);
        axioms.readConstant(other, node);
        for (int i = 0; i < arcs.size(); i++) {
          axioms.readThrough(graph.store(arcs.get(i)), node);
        }
      }
    }
  }

  private int indexOf(int arc) {
    return nodes.index(graph.store(arc));
  }

  private int firstIndexLike(int arc) {
    return covered.getOrDefault(graph.label(arc), NONE);
  }
}
