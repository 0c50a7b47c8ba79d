package dev.entente.theory.arrays.lemmas;

import static dev.entente.theory.euf.extension.EGraph.NONE;

import dev.entente.api.kit.IntList;
import dev.entente.theory.arrays.graph.ArrayNodes;
import dev.entente.theory.arrays.graph.ConnectedComponent;
import dev.entente.theory.arrays.graph.StoreGraph;
import dev.entente.theory.arrays.graph.WeakEquivalenceSearch;
import java.util.HashMap;
import java.util.Map;

/**
 * Builds a lemma that proves two arrays equal, if they are linked by a path of stores. They can
 * differ only at the indices of those stores, so the lemma's premises say that the arrays have the
 * same element at each of them. Unlike the axiom of extensionality, this needs no witness. It is
 * the lemma "weakeq-ext" of Christ and Hoenicke.
 */
final class WeakCongruence {
  /** The lemma can need a new atom for each pair of indices; a witness needs one for each index. */
  private static final int MAX_OPEN_DISEQUALITIES = 100;

  private final StoreGraph graph;
  private final ArrayNodes nodes;
  private final WeakEquivalenceSearch search;
  private final LemmaPremises premises;
  private final int one;
  private final int other;
  private final IntList path = new IntList();
  private final IntList arcs = new IntList();

  WeakCongruence(
      StoreGraph graph, WeakEquivalenceSearch search, LemmaPremises premises, int one, int other) {
    this.graph = graph;
    this.nodes = graph.nodes();
    this.search = search;
    this.premises = premises;
    this.one = one;
    this.other = other;
    search.connects(graph.vertex(other), graph.vertex(one), NONE);
    search.traceBack(graph.vertex(one), path);
  }

  /** The depth of the deeper array. */
  int depth() {
    return Math.max(nodes.term(one).depth(), nodes.term(other).depth());
  }

  /** Adds the lemma, unless the arrays do not agree or the lemma would be too long. */
  boolean finish() {
    premises.requirePath(one, path, other);
    Map<Integer, Integer> indices = new HashMap<>();
    for (int i = 0; i < path.size(); i++) {
      int index = nodes.index(graph.store(path.get(i)));
      Integer earlier = indices.putIfAbsent(graph.root(index), index);
      if (earlier != null) {
        premises.requireExplained(index, earlier);
      }
    }
    for (IntList column : graph.component(graph.vertex(one)).columns()) {
      Integer index = indices.get(graph.root(nodes.index(column.get(0))));
      if (index != null
          && (!agreeAt(index, column) || premises.openDisequalities() > MAX_OPEN_DISEQUALITIES)) {
        return false;
      }
    }
    premises.conclude(one, other);
    return true;
  }

  private boolean agreeAt(int index, IntList column) {
    if (search.connects(graph.vertex(other), graph.vertex(one), graph.root(index))) {
      follow(one, other, index);
      return true;
    }
    ConnectedComponent component = graph.component(graph.vertex(one));
    search.fromSources(component, column);
    search.numberUnreachedRegions(component);
    int source = search.source(graph.vertex(one));
    int otherSource = search.source(graph.vertex(other));
    if (source < 0
        || otherSource < 0
        || graph.root(nodes.element(source)) != graph.root(nodes.element(otherSource))) {
      return false;
    }
    followToSource(one, source, index);
    followToSource(other, otherSource, index);
    premises.requireEqual(shown(source), shown(otherSource));
    return true;
  }

  private void followToSource(int array, int source, int index) {
    follow(array, nodes.holder(source), index);
    if (!nodes.isConstantArray(source)) {
      premises.requireExplained(index, nodes.index(source));
    }
  }

  private void follow(int from, int to, int index) {
    arcs.clear();
    search.traceBack(graph.vertex(from), arcs);
    premises.requirePath(from, arcs, to);
    premises.requireUntouched(index, arcs);
  }

  /** The element of a source; for a store, as the input has it. */
  private int shown(int source) {
    return !nodes.isConstantArray(source) && nodes.readsOwnIndex(source)
        ? nodes.argument(nodes.array(source), 2)
        : nodes.element(source);
  }
}
