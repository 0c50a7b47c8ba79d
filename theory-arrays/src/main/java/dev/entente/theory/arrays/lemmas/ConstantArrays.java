package dev.entente.theory.arrays.lemmas;

import static dev.entente.theory.euf.extension.EGraph.NONE;

import dev.entente.api.kit.IntList;
import dev.entente.api.term.Domains;
import dev.entente.api.term.Sort;
import dev.entente.theory.arrays.graph.ArrayNodes;
import dev.entente.theory.arrays.graph.ConnectedComponent;
import dev.entente.theory.arrays.graph.StoreGraph;
import dev.entente.theory.arrays.graph.WeakEquivalenceSearch;
import dev.entente.theory.arrays.model.SortSizes;
import dev.entente.theory.euf.extension.Coarsening;
import dev.entente.theory.euf.extension.EGraph;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Handles two constant arrays of different elements that are linked by stores, as in {@code
 * store(const(0), i, 1) = const(1)}. The two differ at every index, so the stores between them must
 * write to every value of the index sort, which must then be finite.
 *
 * <p>The index sort is smallest if each declared sort in it has no values but its present classes
 * in the e-graph. If the stores cover that smallest sort, the model will limit the declared sorts
 * to those values. If not, a lemma says that the two elements are equal. For a combination, the
 * class objects to equalities between indices that would leave the sort uncovered.
 */
final class ConstantArrays {
  private final StoreGraph graph;
  private final ArrayNodes nodes;
  private final WeakEquivalenceSearch search;
  private final IntList arcs = new IntList();

  /** For the root of each index along the arcs, its first node there. */
  private final Map<Integer, Integer> covered = new HashMap<>();

  ConstantArrays(StoreGraph graph, WeakEquivalenceSearch search) {
    this.graph = graph;
    this.nodes = graph.nodes();
    this.search = search;
  }

  /** Adds the lemmas that a component breaks, or notes the sorts that it bounds. */
  void repair(ConnectedComponent component, EGraph egraph, Axioms axioms, SortSizes sizes) {
    Sort indexSort = component.sort().parameters().get(0);
    for (int i = 1; i < component.constants().size(); i++) {
      int first = component.constants().get(0);
      int other = component.constants().get(i);
      if (!connectIfDifferent(first, other)) {
        continue;
      }
      if (covers(indexSort)) {
        sizes.boundAllIn(indexSort);
      } else {
        LemmaPremises premises = new LemmaPremises(egraph, graph, axioms);
        premises.requirePath(first, arcs, other);
        if (arcs.size() >= SortSizes.least(indexSort)) {
          requireUncovered(indexSort, premises);
        }
        premises.conclude(nodes.element(first), nodes.element(other));
      }
    }
  }

  /** Objects to the equalities of indices that would leave the index sort uncovered. */
  void object(ConnectedComponent component, Coarsening coarsening) {
    for (int i = 1; i < component.constants().size(); i++) {
      if (connectIfDifferent(component.constants().get(0), component.constants().get(i))
          && !covers(component.sort().parameters().get(0))) {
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
    search.connects(graph.vertex(other), graph.vertex(constant), NONE);
    search.traceBack(graph.vertex(constant), arcs);
    for (int i = 0; i < arcs.size(); i++) {
      covered.putIfAbsent(graph.label(arcs.get(i)), indexOf(arcs.get(i)));
    }
    return true;
  }

  private boolean covers(Sort indexSort) {
    Domains domains = Domains.UNBOUNDED;
    for (Sort declared : SortSizes.declaredSortsIn(indexSort)) {
      domains = domains.bounding(declared, Math.max(1, classesOf(declared).size()));
    }
    return covered.size() >= domains.size(indexSort);
  }

  /** Requires that the stores have no more indices, and the declared sorts no fewer values. */
  private void requireUncovered(Sort indexSort, LemmaPremises premises) {
    for (int i = 0; i < arcs.size(); i++) {
      premises.requireExplained(indexOf(arcs.get(i)), firstIndexLike(arcs.get(i)));
    }
    if (covered.size() < SortSizes.least(indexSort)) {
      return;
    }
    for (Sort declared : SortSizes.declaredSortsIn(indexSort)) {
      IntList classes = classesOf(declared);
      for (int i = 0; i < classes.size(); i++) {
        for (int j = 0; j < i; j++) {
          premises.requireDifferent(classes.get(j), classes.get(i));
        }
      }
    }
  }

  /** The oldest node of each class of a sort. More than the stores could cover are not needed. */
  private IntList classesOf(Sort sort) {
    IntList classes = new IntList();
    BitSet seen = new BitSet();
    for (int node = 0; node < graph.nodeCount() && classes.size() <= covered.size(); node++) {
      if (nodes.term(node).sort().equals(sort) && !seen.get(graph.root(node))) {
        seen.set(graph.root(node));
        classes.add(node);
      }
    }
    return classes;
  }

  private int indexOf(int arc) {
    return nodes.index(graph.store(arc));
  }

  private int firstIndexLike(int arc) {
    return covered.getOrDefault(graph.label(arc), NONE);
  }
}
