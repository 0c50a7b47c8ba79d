package dev.entente.gdpll;

import dev.entente.api.kit.IntList;
import dev.entente.gdpll.arithmetic.Bound;
import dev.entente.gdpll.arithmetic.Form;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Orders the numeric variables so that the search, which gives them values in this order, seldom
 * has to go back. Under {@code x < y} and {@code y < z} the order is x, y, z: each variable comes
 * after its lower bounds, as far as possible (McMillan, Kuehlmann and Sagiv, section 2.3). One pass
 * along that order then gives most variables their final values.
 *
 * <p>The constraint {@code x < y} is an edge from x to y, and the order is a topological sort that
 * leaves few edges leading back.
 *
 * <p>The paper has edges for unit clauses only, and those edges take priority here. Constraints in
 * longer clauses settle the rest of the order, which would otherwise depend on the order of the
 * input.
 */
final class NumericOrder {
  /**
   * A linear form of more variables gives no edges: it has too many pairs, and says little of each.
   */
  private static final int MAX_FORM = 8;

  /** A constraint weighs this much, divided by the length of its clause. */
  private static final int UNIT_WEIGHT = 840;

  private final int count;
  private final IntList unitEdges = new IntList();

  /**
   * For each form within a disjunction, the weight of its upper bounds minus that of its lower
   * bounds.
   */
  private final Map<Form, Long> netWeights = new LinkedHashMap<>();

  NumericOrder(int unknowns) {
    count = unknowns;
  }

  /** Adds a constraint from a clause with the given number of literals. */
  void add(Bound bound, int alternatives) {
    if (alternatives == 1) {
      addEdges(bound.form(), bound.isPositive(), unitEdges);
    } else {
      int weight = (bound.isPositive() ? UNIT_WEIGHT : -UNIT_WEIGHT) / alternatives;
      netWeights.put(bound.form(), netWeights.getOrDefault(bound.form(), 0L) + weight);
    }
  }

  private static void addEdges(Form form, boolean upper, IntList edges) {
    for (int i = 0; i < form.size() && form.size() <= MAX_FORM; i++) {
      for (int j = 0; j < form.size(); j++) {
        if (form.growsWith(i) == upper && form.growsWith(j) != upper) {
          edges.add(form.unknown(i).id());
          edges.add(form.unknown(j).id());
        }
      }
    }
  }

  /** The ids of the unknowns, the greatest in the order first. */
  int[] descending() {
    IntList edges = new IntList();
    for (Map.Entry<Form, Long> weight : netWeights.entrySet()) {
      if (weight.getValue() >= 0) {
        addEdges(weight.getKey(), true, edges);
      }
      if (weight.getValue() <= 0) {
        addEdges(weight.getKey(), false, edges);
      }
    }
    edges.addAll(unitEdges);
    Digraph all = new Digraph(count);
    for (int i = 0; i < edges.size(); i += 2) {
      all.addEdge(edges.get(i), edges.get(i + 1));
    }
    int[] rough = all.postorder(mostEdgesFirst(edges));
    // Cycles are cut at the unknown with the most edges, which is often the origin that the others
    // are measured from.
    Digraph units = new Digraph(count);
    for (int i = 0; i < unitEdges.size(); i += 2) {
      if (all.rootOf(unitEdges.get(i)) != unitEdges.get(i + 1)) {
        units.addEdge(unitEdges.get(i), unitEdges.get(i + 1));
      }
    }
    return units.postorder(rough);
  }

  /** The unknowns by falling number of edges, where an outgoing edge counts a little more. */
  private int[] mostEdgesFirst(IntList edges) {
    long[] keys = new long[count];
    for (int i = 0; i < edges.size(); i++) {
      boolean leaves = i % 2 == 0;
      keys[edges.get(i)] -= (leaves ? 3L : 2L) << Integer.SIZE;
    }
    for (int id = 0; id < count; id++) {
      keys[id] |= id;
    }
    Arrays.sort(keys);
    int[] ids = new int[count];
    for (int i = 0; i < count; i++) {
      ids[i] = (int) keys[i];
    }
    return ids;
  }
}
