package dev.entente.theory.arrays.lemmas;

import static dev.entente.theory.euf.extension.EGraph.NONE;

import dev.entente.api.kit.IntList;
import dev.entente.api.kit.PairTable;
import dev.entente.api.term.Sort;
import dev.entente.theory.arrays.graph.AgreeingArrays;
import dev.entente.theory.arrays.graph.ArrayNodes;
import dev.entente.theory.arrays.graph.ConnectedComponent;
import dev.entente.theory.arrays.graph.StoreGraph;
import dev.entente.theory.arrays.graph.WeakEquivalenceSearch;
import dev.entente.theory.arrays.model.SortSizes;
import dev.entente.theory.euf.extension.Coarsening;
import dev.entente.theory.euf.extension.EGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Enforces extensionality: arrays that are not equal must differ at some index. That matters for
 * the <em>distinguished</em> arrays, which must have different values in the model: the sides of a
 * disequality, and the arrays that are shared terms, arguments of functions, or indices or elements
 * of other arrays.
 *
 * <p>If a sort is {@link SortSizes#isInexhaustible inexhaustible}, with no end of indices and
 * elements, its arrays get fresh elements wherever nothing is read. So they differ unless they
 * {@link AgreeingArrays agree} at every index, and then a lemma of {@link WeakCongruence} proves
 * them equal. In any other sort, or where that lemma is too costly, each pair that must differ gets
 * a witness.
 *
 * <p>For a combination, the class objects to equalities that would make distinguished arrays agree.
 */
final class Extensionality {
  /**
   * Arrays that are fewer stores from a common origin mostly agree by an accident of the search.
   */
  private static final int LEAST_CHAIN = 2;

  private final StoreGraph graph;
  private final ArrayNodes nodes;
  private final WeakEquivalenceSearch search;
  private final AgreeingArrays agreeing;
  private final SortSizes sizes;
  private final IntList disequalities;

  /** For each vertex, a distinguished array in its class, or {@code NONE}. */
  private final int[] distinguished;

  /** Takes the disequalities between arrays as pairs of nodes. */
  Extensionality(
      StoreGraph graph,
      WeakEquivalenceSearch search,
      AgreeingArrays agreeing,
      SortSizes sizes,
      IntList disequalities) {
    this.graph = graph;
    this.nodes = graph.nodes();
    this.search = search;
    this.agreeing = agreeing;
    this.sizes = sizes;
    this.disequalities = disequalities;
    this.distinguished = StoreGraph.filled(graph.vertexCount());
    distinguish(disequalities);
    distinguish(nodes.compared());
    // Agreement is judged by the classes of the elements, so those need different values too.
    distinguish(nodes.elements());
  }

  private void distinguish(IntList arrays) {
    for (int i = 0; i < arrays.size(); i++) {
      if (distinguished[graph.vertex(arrays.get(i))] == NONE) {
        distinguished[graph.vertex(arrays.get(i))] = arrays.get(i);
      }
    }
  }

  /** The distinguished arrays of a component that agree, as pairs of vertices. */
  IntList agreeingPairs(ConnectedComponent component) {
    IntList candidates = new IntList();
    for (int i = 0; i < component.vertices().size(); i++) {
      if (distinguished[component.vertices().get(i)] != NONE) {
        candidates.add(component.vertices().get(i));
      }
    }
    return candidates.size() > 1 && sizes.isInexhaustible(component.sort())
        ? agreeing.among(component, candidates)
        : new IntList();
  }

  /** Proves each pair of agreeing arrays equal, or else gives the pair a witness. */
  void repair(IntList pairs, EGraph egraph, Axioms axioms) {
    for (int i = 0; i < pairs.size(); i += 2) {
      int one = distinguished[pairs.get(i)];
      int other = distinguished[pairs.get(i + 1)];
      boolean wantsWitness = axioms.isProvedTooOften(one, other) && !axioms.hasWitness(one, other);
      if (wantsWitness || !proof(one, other, egraph, axioms).finish()) {
        axioms.separate(one, other);
      }
    }
  }

  /**
   * Where two chains of stores lead to arrays that agree: the proof that the shallowest agreeing
   * pair is equal, even if that pair is not distinguished. Once the pair is equal, congruence does
   * the work for all that is built on it, as in an induction.
   */
  Optional<WeakCongruence> earlyProof(ConnectedComponent component, EGraph egraph, Axioms axioms) {
    if (!sizes.isInexhaustible(component.sort())
        || component.vertices().size() <= 2 * LEAST_CHAIN) {
      return Optional.empty();
    }
    IntList pairs = agreeing.among(component, shallowestFirst(component.vertices()));
    for (int i = 0; i < pairs.size(); i += 2) {
      if (endTwoChains(pairs.get(i), pairs.get(i + 1))) {
        int one = graph.oldestNode(pairs.get(0));
        int other = graph.oldestNode(pairs.get(1));
        return axioms.isProvedTooOften(one, other)
            ? Optional.empty()
            : Optional.of(proof(one, other, egraph, axioms));
      }
    }
    return Optional.empty();
  }

  /** Whether the path between two vertices leads down several stores, and up several others. */
  private boolean endTwoChains(int one, int other) {
    IntList path = new IntList();
    search.connects(one, other, NONE);
    search.traceBack(other, path);
    int down = 0;
    for (int i = 0; i < path.size(); i++) {
      down += graph.descends(path.get(i)) ? 1 : 0;
    }
    return Math.min(down, path.size() - down) >= LEAST_CHAIN;
  }

  private IntList shallowestFirst(IntList vertices) {
    long[] keys = new long[vertices.size()];
    for (int i = 0; i < keys.length; i++) {
      long depth = nodes.term(graph.oldestNode(vertices.get(i))).depth();
      keys[i] = (depth << Integer.SIZE) | vertices.get(i);
    }
    Arrays.sort(keys);
    IntList sorted = new IntList();
    for (long key : keys) {
      sorted.add((int) key);
    }
    return sorted;
  }

  private WeakCongruence proof(int one, int other, EGraph egraph, Axioms axioms) {
    return new WeakCongruence(graph, search, new LemmaPremises(egraph, graph, axioms), one, other);
  }

  /**
   * If distinguished arrays of a component would agree, objects to the unions of its indices and
   * elements.
   */
  void object(ConnectedComponent component, Coarsening coarsening) {
    if (agreeingPairs(component).isEmpty()) {
      return;
    }
    Map<Integer, Integer> firstOfClass = new HashMap<>();
    for (IntList column : component.columns()) {
      for (int i = 0; i < column.size(); i++) {
        coarsening.objectTo(nodes.index(column.get(0)), nodes.index(column.get(i)));
        objectToElement(column.get(i), firstOfClass, coarsening);
      }
    }
    for (int i = 0; i < component.constants().size(); i++) {
      objectToElement(nodes.element(component.constants().get(i)), firstOfClass, coarsening);
    }
  }

  private void objectToElement(
      int node, Map<Integer, Integer> firstOfClass, Coarsening coarsening) {
    Integer first = firstOfClass.putIfAbsent(graph.root(node), node);
    if (first != null) {
      coarsening.objectTo(first, node);
    }
  }

  /** Gives a witness to each pair that must differ, in the sorts that can be exhausted. */
  void separateExhaustibleArrays(Axioms axioms) {
    PairTable separated = new PairTable();
    IntList witnessed = axioms.witnessed();
    for (int i = 0; i < witnessed.size(); i += 2) {
      separated.putIfAbsent(graph.root(witnessed.get(i)), graph.root(witnessed.get(i + 1)), 0);
    }
    for (int i = 0; i < disequalities.size(); i += 2) {
      if (!sizes.isInexhaustible(nodes.term(disequalities.get(i)).sort())) {
        separate(disequalities.get(i), disequalities.get(i + 1), separated, axioms);
      }
    }
    separateComparedArrays(separated, axioms);
  }

  /**
   * There are quadratically many pairs. So in one round each class is compared with one more class,
   * and the search first tries to make the two equal.
   */
  private void separateComparedArrays(PairTable separated, Axioms axioms) {
    BitSet seen = new BitSet();
    IntList earlier = new IntList();
    for (int i = 0; i < nodes.compared().size(); i++) {
      int array = nodes.compared().get(i);
      Sort sort = nodes.term(array).sort();
      if (!seen.get(graph.vertex(array)) && !sizes.isInexhaustible(sort)) {
        for (int j = 0; j < earlier.size(); j++) {
          int other = earlier.get(j);
          if (nodes.term(other).sort().equals(sort) && separate(other, array, separated, axioms)) {
            axioms.suggestEquality(other, array);
            break;
          }
        }
        earlier.add(array);
      }
      seen.set(graph.vertex(array));
    }
  }

  /** Gives two arrays a witness, and tells whether their classes had none. */
  private boolean separate(int one, int other, PairTable separated, Axioms axioms) {
    boolean isNew =
        separated.putIfAbsent(graph.root(one), graph.root(other), 0) == PairTable.ABSENT;
    if (isNew) {
      axioms.separate(one, other);
    }
    return isNew;
  }
}
