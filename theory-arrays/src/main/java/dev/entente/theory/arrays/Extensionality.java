package dev.entente.theory.arrays;

import static dev.entente.theory.euf.extension.EGraph.NONE;

import dev.entente.api.kit.IntList;
import dev.entente.api.kit.PairTable;
import dev.entente.api.term.Sort;
import dev.entente.theory.euf.extension.Coarsening;
import dev.entente.theory.euf.extension.EGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Sees to it that the arrays which must differ do so in the model: the sides of a disequality, and
 * the classes of {@link ArrayNodes#compared compared} arrays.
 *
 * <p>Arrays of a {@link SortSizes#isRoomy roomy} sort get fresh elements wherever nothing is read,
 * so they differ unless they are {@link Twins}, and then {@link WeakCongruence} proves them equal.
 * In any other sort, each pair that must differ gets a witness.
 */
final class Extensionality {
  /** Twins that are fewer stores from a common origin are mostly accidents of the search. */
  private static final int LEAST_LINE = 2;

  private final StoreGraph graph;
  private final ArrayNodes nodes;
  private final Flood flood;
  private final Twins twins;
  private final SortSizes sizes;
  private final IntList disequalities;

  /** For each vertex that must differ from all others like it, a node that says so. */
  private final int[] guarded;

  /** Takes the disequalities between arrays as pairs of nodes. */
  Extensionality(
      StoreGraph graph, Flood flood, Twins twins, SortSizes sizes, IntList disequalities) {
    this.graph = graph;
    this.nodes = graph.nodes();
    this.flood = flood;
    this.twins = twins;
    this.sizes = sizes;
    this.disequalities = disequalities;
    this.guarded = StoreGraph.filled(graph.vertexCount());
    guard(disequalities);
    guard(nodes.compared());
    // Twins are told by the classes of their elements, so those must have different values.
    guard(nodes.elements());
  }

  private void guard(IntList arrays) {
    for (int i = 0; i < arrays.size(); i++) {
      if (guarded[graph.vertex(arrays.get(i))] == NONE) {
        guarded[graph.vertex(arrays.get(i))] = arrays.get(i);
      }
    }
  }

  /** The guarded twins of a cluster, as pairs of vertices. */
  IntList guardedTwins(Cluster cluster) {
    IntList candidates = new IntList();
    for (int i = 0; i < cluster.vertices().size(); i++) {
      if (guarded[cluster.vertices().get(i)] != NONE) {
        candidates.add(cluster.vertices().get(i));
      }
    }
    return candidates.size() > 1 && sizes.isRoomy(cluster.sort())
        ? twins.among(cluster, candidates)
        : new IntList();
  }

  /** Proves each pair of guarded twins equal, or else gives it a witness. */
  void repair(IntList pairs, EGraph egraph, Axioms axioms) {
    for (int i = 0; i < pairs.size(); i += 2) {
      int one = guarded[pairs.get(i)];
      int other = guarded[pairs.get(i + 1)];
      boolean wantsWitness = axioms.isOverproved(one, other) && !axioms.hasWitness(one, other);
      if (wantsWitness || !proof(one, other, egraph, axioms).finish()) {
        axioms.separate(one, other);
      }
    }
  }

  /**
   * The proof for the shallowest twins, though nothing asks for it, where two lines of stores lead
   * to the same array. Once twins are equal, congruence does the work for all that is built on
   * them, as in an induction.
   */
  Optional<WeakCongruence> anticipate(Cluster cluster, EGraph egraph, Axioms axioms) {
    if (!sizes.isRoomy(cluster.sort()) || cluster.vertices().size() <= 2 * LEAST_LINE) {
      return Optional.empty();
    }
    IntList pairs = twins.among(cluster, shallowestFirst(cluster.vertices()));
    for (int i = 0; i < pairs.size(); i += 2) {
      if (endTwoLines(pairs.get(i), pairs.get(i + 1))) {
        int one = graph.oldestNode(pairs.get(0));
        int other = graph.oldestNode(pairs.get(1));
        return axioms.isOverproved(one, other)
            ? Optional.empty()
            : Optional.of(proof(one, other, egraph, axioms));
      }
    }
    return Optional.empty();
  }

  /** Whether the path between two vertices leads down several stores, and up several others. */
  private boolean endTwoLines(int one, int other) {
    IntList path = new IntList();
    flood.connects(one, other, NONE);
    flood.traceBack(other, path);
    int down = 0;
    for (int i = 0; i < path.size(); i++) {
      down += graph.descends(path.get(i)) ? 1 : 0;
    }
    return Math.min(down, path.size() - down) >= LEAST_LINE;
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
    return new WeakCongruence(graph, flood, new Premises(egraph, graph, axioms), one, other);
  }

  /** If a cluster would have guarded twins, objects to what would change in it. */
  void defend(Cluster cluster, Coarsening coarsening) {
    if (guardedTwins(cluster).isEmpty()) {
      return;
    }
    Map<Integer, Integer> firstOfClass = new HashMap<>();
    for (IntList column : cluster.columns()) {
      for (int i = 0; i < column.size(); i++) {
        coarsening.objectTo(nodes.index(column.get(0)), nodes.index(column.get(i)));
        defendElement(column.get(i), firstOfClass, coarsening);
      }
    }
    for (int i = 0; i < cluster.constants().size(); i++) {
      defendElement(nodes.element(cluster.constants().get(i)), firstOfClass, coarsening);
    }
  }

  private void defendElement(int node, Map<Integer, Integer> firstOfClass, Coarsening coarsening) {
    Integer first = firstOfClass.putIfAbsent(graph.root(node), node);
    if (first != null) {
      coarsening.objectTo(first, node);
    }
  }

  /** Gives a witness to each pair that must differ, in the sorts that are not roomy. */
  void separateCrampedArrays(Axioms axioms) {
    PairTable separated = new PairTable();
    IntList witnessed = axioms.witnessed();
    for (int i = 0; i < witnessed.size(); i += 2) {
      separated.putIfAbsent(graph.root(witnessed.get(i)), graph.root(witnessed.get(i + 1)), 0);
    }
    for (int i = 0; i < disequalities.size(); i += 2) {
      if (!sizes.isRoomy(nodes.term(disequalities.get(i)).sort())) {
        separate(disequalities.get(i), disequalities.get(i + 1), separated, axioms);
      }
    }
    separateComparedArrays(separated, axioms);
  }

  /** Each class meets one new rival a round, and tries to join it: there are quadratically many. */
  private void separateComparedArrays(PairTable separated, Axioms axioms) {
    BitSet seen = new BitSet();
    IntList earlier = new IntList();
    for (int i = 0; i < nodes.compared().size(); i++) {
      int array = nodes.compared().get(i);
      Sort sort = nodes.term(array).sort();
      if (!seen.get(graph.vertex(array)) && !sizes.isRoomy(sort)) {
        for (int j = 0; j < earlier.size(); j++) {
          int rival = earlier.get(j);
          if (nodes.term(rival).sort().equals(sort) && separate(rival, array, separated, axioms)) {
            axioms.suggestEquality(rival, array);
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
