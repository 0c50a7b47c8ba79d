package dev.entente.gdpll;

import dev.entente.api.kit.IntList;
import dev.entente.gdpll.arithmetic.Bound;
import dev.entente.gdpll.arithmetic.Form;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Orders the unknowns so that each comes after those that push it up (section 2.3 of the paper).
 * The constraint {@code x < y} is an edge from x to y, and a depth-first search leaves few edges
 * leading back. One sweep along the order then gives most unknowns their final values.
 *
 * <p>The paper has edges for unit constraints only. Those are <em>firm</em> here, and prevail. The
 * constraints within disjunctions settle what the firm ones leave open, which would otherwise
 * depend on the order of the input.
 */
final class Flow {
  /** A longer form says little of any pair of its unknowns, and has too many pairs. */
  private static final int MAX_FORM = 8;

  /** A constraint weighs this much, divided by the length of its clause. */
  private static final int UNIT_WEIGHT = 840;

  private final int count;
  private final IntList firmEdges = new IntList();

  /** For each form within a disjunction, the weight of its upper bounds less that of its lower. */
  private final Map<Form, Long> pulls = new LinkedHashMap<>();

  Flow(int unknowns) {
    count = unknowns;
  }

  /** Takes note of a constraint in a clause that has so many ways to be true. */
  void add(Bound bound, int alternatives) {
    if (alternatives == 1) {
      addEdges(bound.form(), bound.isPositive(), firmEdges);
    } else {
      int weight = (bound.isPositive() ? UNIT_WEIGHT : -UNIT_WEIGHT) / alternatives;
      pulls.put(bound.form(), pulls.getOrDefault(bound.form(), 0L) + weight);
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
    for (Map.Entry<Form, Long> pull : pulls.entrySet()) {
      if (pull.getValue() >= 0) {
        addEdges(pull.getKey(), true, edges);
      }
      if (pull.getValue() <= 0) {
        addEdges(pull.getKey(), false, edges);
      }
    }
    edges.addAll(firmEdges);
    Digraph all = new Digraph(count);
    for (int i = 0; i < edges.size(); i += 2) {
      all.addEdge(edges.get(i), edges.get(i + 1));
    }
    int[] rough = all.postorder(busiestFirst(edges));
    // Cycles are cut at the busiest unknown, which is often the origin that others are measured
    // from.
    Digraph firm = new Digraph(count);
    for (int i = 0; i < firmEdges.size(); i += 2) {
      if (all.rootOf(firmEdges.get(i)) != firmEdges.get(i + 1)) {
        firm.addEdge(firmEdges.get(i), firmEdges.get(i + 1));
      }
    }
    return firm.postorder(rough);
  }

  /** The unknowns by their numbers of edges; among equals, by those that leave them. */
  private int[] busiestFirst(IntList edges) {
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
