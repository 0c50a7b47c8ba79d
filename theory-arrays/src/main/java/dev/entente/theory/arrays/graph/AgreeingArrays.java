package dev.entente.theory.arrays.graph;

import dev.entente.api.kit.IntList;
import dev.entente.api.kit.UnionFind;
import java.util.HashMap;
import java.util.Map;

/**
 * Finds arrays that are not known to be equal, but <em>agree</em>: they would have the same element
 * at every index in the model. Extensionality demands that such arrays be equal.
 *
 * <p>It compares the arrays of one {@link ConnectedComponent}, which are linked by stores, and so
 * can differ only at the indices of those stores.
 */
public final class AgreeingArrays {
  private final StoreGraph graph;
  private final ArrayNodes nodes;
  private final WeakEquivalenceSearch search;

  /** Unites the roots of the elements that planned lemmas are about to make equal. */
  private final UnionFind elements = new UnionFind();

  public AgreeingArrays(StoreGraph graph, WeakEquivalenceSearch search) {
    this.graph = graph;
    this.nodes = graph.nodes();
    this.search = search;
  }

  /** Takes two elements to be equal from now on. */
  public void identify(int element, int otherElement) {
    elements.union(graph.root(element), graph.root(otherElement));
  }

  /** Pairs each of the given vertices with the first earlier vertex that agrees with it, if any. */
  public IntList among(ConnectedComponent component, IntList vertices) {
    IntList pairs = new IntList();
    if (vertices.size() > 1) {
      int[] first = firstAgreeing(component, vertices);
      for (int i = 0; i < vertices.size(); i++) {
        if (first[i] != i) {
          pairs.add(vertices.get(first[i]));
          pairs.add(vertices.get(i));
        }
      }
    }
    return pairs;
  }

  /**
   * For each place in the list, the first place whose vertex agrees with it. This is partition
   * refinement: each column splits the groups whose members differ at its index.
   */
  private int[] firstAgreeing(ConnectedComponent component, IntList vertices) {
    int[] first = new int[vertices.size()];
    int[] cells = new int[vertices.size()];
    for (IntList column : component.columns()) {
      if (!graph.isWritten(nodes.index(column.get(0)))) {
        continue;
      }
      search.fromSources(component, column);
      search.numberUnreachedRegions(component);
      Map<Long, Integer> newGroups = new HashMap<>();
      for (int i = 0; i < vertices.size(); i++) {
        int source = search.source(vertices.get(i));
        cells[i] = source < 0 ? source : elements.find(graph.root(nodes.element(source)));
        if (cells[i] != cells[first[i]]) {
          Integer known = newGroups.putIfAbsent((long) cells[i] << Integer.SIZE | first[i], i);
          first[i] = known != null ? known : i;
        }
      }
    }
    return first;
  }
}
