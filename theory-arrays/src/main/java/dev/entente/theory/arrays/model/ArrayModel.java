package dev.entente.theory.arrays.model;

import dev.entente.api.kit.IntList;
import dev.entente.api.term.ArrayAccess;
import dev.entente.api.term.ArrayValue;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.theory.arrays.graph.ArrayNodes;
import dev.entente.theory.arrays.graph.ConnectedComponent;
import dev.entente.theory.arrays.graph.StoreGraph;
import dev.entente.theory.arrays.graph.WeakEquivalenceSearch;
import dev.entente.theory.euf.extension.EGraph;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Builds the model's values for the arrays of one sort, once indices and elements have values. A
 * cell that is read holds the element read. Any other cell holds a fresh element, which is the same
 * in all arrays that are linked by stores at other indices only (they are <em>weakly
 * equivalent</em> at that index).
 */
public final class ArrayModel implements Runnable {
  private final ArrayNodes nodes;
  private final EGraph egraph;
  private final ModelBuilder model;
  private final Sort sort;
  private final BitSet wanted;

  private ArrayModel(
      ArrayNodes nodes, EGraph egraph, ModelBuilder model, Sort sort, BitSet wanted) {
    this.nodes = nodes;
    this.egraph = egraph;
    this.model = model;
    this.sort = sort;
    this.wanted = wanted;
  }

  /** Defers the values of each array sort, and returns the roots of the classes that get one. */
  public static BitSet describe(ArrayNodes nodes, EGraph egraph, ModelBuilder model) {
    BitSet wanted = wantedRoots(nodes, egraph);
    Set<Sort> sorts = new HashSet<>();
    for (int i = 0; i < nodes.arrays().size(); i++) {
      Sort sort = nodes.term(nodes.arrays().get(i)).sort();
      if (sorts.add(sort)) {
        model.defer(sort, new ArrayModel(nodes, egraph, model, sort, wanted));
      }
    }
    return wanted;
  }

  /**
   * Leaves out the classes that hold only stores. A model can evaluate those, and listing the cells
   * of each store in a chain takes quadratic time.
   */
  private static BitSet wantedRoots(ArrayNodes nodes, EGraph egraph) {
    BitSet wanted = new BitSet();
    for (int i = 0; i < nodes.arrays().size(); i++) {
      if (!nodes.term(nodes.arrays().get(i)).is(ArrayAccess.STORE)) {
        wanted.set(egraph.root(nodes.arrays().get(i)));
      }
    }
    for (IntList arrays : List.of(nodes.compared(), nodes.elements())) {
      for (int i = 0; i < arrays.size(); i++) {
        wanted.set(egraph.root(arrays.get(i)));
      }
    }
    return wanted;
  }

  @Override
  public void run() {
    StoreGraph graph = new StoreGraph(nodes, rootsWithEqualIndicesUnited());
    WeakEquivalenceSearch search = new WeakEquivalenceSearch(graph);
    for (ConnectedComponent component : graph.components()) {
      if (component.sort().equals(sort)) {
        assign(component, graph, search);
      }
    }
  }

  /** Another theory may have given one value to indices that the e-graph keeps apart. */
  private int[] rootsWithEqualIndicesUnited() {
    int[] roots = nodes.copyOfRoots();
    Map<Term, Integer> rootOfValue = new HashMap<>();
    for (int i = 0; i < nodes.reads().size(); i++) {
      int read = nodes.reads().get(i);
      if (nodes.term(nodes.array(read)).sort().equals(sort)) {
        int index = nodes.index(read);
        Integer known = rootOfValue.putIfAbsent(valueOf(index), roots[index]);
        roots[index] = known != null ? known : roots[index];
      }
    }
    return roots;
  }

  private void assign(
      ConnectedComponent component, StoreGraph graph, WeakEquivalenceSearch search) {
    Map<Integer, Map<Term, Term>> cellsOfVertex = new LinkedHashMap<>();
    for (int i = 0; i < component.vertices().size(); i++) {
      int vertex = component.vertices().get(i);
      if (wanted.get(egraph.root(graph.oldestNode(vertex)))) {
        cellsOfVertex.put(vertex, new HashMap<>());
      }
    }
    for (IntList column : component.columns()) {
      search.fromSources(component, column);
      search.numberUnreachedRegions(component);
      Term index = valueOf(nodes.index(column.get(0)));
      Map<Integer, Term> elements = new HashMap<>();
      for (Map.Entry<Integer, Map<Term, Term>> cells : cellsOfVertex.entrySet()) {
        cells.getValue().put(index, elementOf(search.source(cells.getKey()), elements));
      }
    }
    Term usual = elementOf(component.constants().isEmpty() ? -1 : component.constants().get(0));
    for (Map.Entry<Integer, Map<Term, Term>> cells : cellsOfVertex.entrySet()) {
      Term value = ArrayValue.of(sort, usual, cells.getValue(), model.domains()).toTerm();
      model.assign(nodes.term(graph.oldestNode(cells.getKey())), value);
    }
  }

  private Term elementOf(int source, Map<Integer, Term> known) {
    Term element = known.get(source);
    if (element == null) {
      element = elementOf(source);
      known.put(source, element);
    }
    return element;
  }

  private Term elementOf(int source) {
    return source < 0 ? model.fresh(sort.parameters().get(1)) : valueOf(nodes.element(source));
  }

  private Term valueOf(int node) {
    return model.valueOf(nodes.term(node));
  }
}
