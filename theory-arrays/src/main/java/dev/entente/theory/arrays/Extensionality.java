package dev.entente.theory.arrays;

import static dev.entente.theory.euf.egraph.Nodes.NONE;

import dev.entente.api.support.IntList;
import dev.entente.api.term.Sort;
import dev.entente.theory.euf.egraph.Coarsening;
import dev.entente.theory.euf.egraph.EGraph;
import dev.entente.theory.euf.egraph.PairTable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Sees to it that the arrays which must differ do so in the model: the sides of a disequality, and
 * the classes of {@link ArrayNodes#compared compared} arrays.
 *
 * <p>Arrays of a {@link SortSizes#isRoomy roomy} sort get fresh elements wherever nothing is read,
 * so they differ unless they are <em>twins</em>: in one cluster, with the same element at every
 * index. Twins are found by a hash of their cells, and proved equal by {@link WeakCongruence}. In
 * any other sort, each pair that must differ gets a witness.
 */
final class Extensionality {
  private final StoreGraph graph;
  private final ArrayNodes nodes;
  private final Flood flood;
  private final SortSizes sizes;
  private final IntList disequalities;

  /** For each vertex that must not have a twin of its kind, a node that says so. */
  private final int[] guarded;

  private final long[] hashes;

  /** Takes the disequalities between arrays as pairs of nodes. */
  Extensionality(StoreGraph graph, Flood flood, SortSizes sizes, IntList disequalities) {
    this.graph = graph;
    this.nodes = graph.nodes();
    this.flood = flood;
    this.sizes = sizes;
    this.disequalities = disequalities;
    this.guarded = StoreGraph.filled(graph.vertexCount());
    this.hashes = new long[graph.vertexCount()];
    guard(disequalities);
    guard(nodes.compared());
    guard(nodes.elements());
  }

  private void guard(IntList arrays) {
    for (int i = 0; i < arrays.size(); i++) {
      if (guarded[graph.vertex(arrays.get(i))] == NONE) {
        guarded[graph.vertex(arrays.get(i))] = arrays.get(i);
      }
    }
  }

  /** Makes the guarded twins of a cluster equal, or gives them a witness. */
  void repair(Cluster cluster, EGraph egraph, Axioms axioms) {
    IntList twins = guardedTwins(cluster);
    for (int i = 0; i < twins.size(); i += 2) {
      if (!prove(twins.get(i), twins.get(i + 1), egraph, axioms)) {
        axioms.separate(twins.get(i), twins.get(i + 1));
      }
    }
    if (!twins.isEmpty()) {
      equateOldestTwins(cluster, egraph, axioms);
    }
  }

  /**
   * Proves the first twins equal that were built in different ways, though nothing asks for it.
   * Congruence then does the work for all that is built on them, in the manner of an induction.
   */
  void anticipate(Cluster cluster, EGraph egraph, Axioms axioms) {
    if (sizes.isRoomy(cluster.sort())) {
      hashCells(cluster);
      equateOldestTwins(cluster, egraph, axioms);
    }
  }

  private void equateOldestTwins(Cluster cluster, EGraph egraph, Axioms axioms) {
    int[] vertices = cluster.vertices().toArray();
    long[] byDepth = new long[vertices.length];
    for (int i = 0; i < vertices.length; i++) {
      byDepth[i] = (long) nodes.term(graph.oldestNode(vertices[i])).depth() << 32 | vertices[i];
    }
    Arrays.sort(byDepth);
    Map<Long, Integer> first = new HashMap<>();
    for (long entry : byDepth) {
      int vertex = (int) entry;
      Integer twin = first.putIfAbsent(hashes[vertex], vertex);
      if (twin != null
          && (guarded[twin] == NONE || guarded[vertex] == NONE)
          && prove(graph.oldestNode(twin), graph.oldestNode(vertex), egraph, axioms)) {
        return;
      }
    }
  }

  private boolean prove(int one, int other, EGraph egraph, Axioms axioms) {
    Premises premises = new Premises(egraph, graph, axioms);
    return new WeakCongruence(graph, flood, premises, one, other).prove();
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

  /** Pairs of nodes. Equal hashes may be an accident, which costs a needless witness. */
  private IntList guardedTwins(Cluster cluster) {
    IntList candidates = new IntList();
    for (int i = 0; i < cluster.vertices().size(); i++) {
      if (guarded[cluster.vertices().get(i)] != NONE) {
        candidates.add(cluster.vertices().get(i));
      }
    }
    IntList twins = new IntList();
    if (candidates.size() > 1 && sizes.isRoomy(cluster.sort())) {
      hashCells(cluster);
      Map<Long, Integer> first = new HashMap<>();
      for (int i = 0; i < candidates.size(); i++) {
        Integer twin = first.putIfAbsent(hashes[candidates.get(i)], candidates.get(i));
        if (twin != null) {
          twins.add(guarded[twin]);
          twins.add(guarded[candidates.get(i)]);
        }
      }
    }
    return twins;
  }

  private void hashCells(Cluster cluster) {
    IntList vertices = cluster.vertices();
    for (int i = 0; i < vertices.size(); i++) {
      hashes[vertices.get(i)] = 0;
    }
    for (IntList column : cluster.columns()) {
      if (!graph.isWritten(nodes.index(column.get(0)))) {
        continue;
      }
      flood.fromSources(cluster, column);
      flood.fillBlanks(cluster);
      for (int i = 0; i < vertices.size(); i++) {
        int source = flood.source(vertices.get(i));
        int cell = source < 0 ? source : graph.root(nodes.element(source));
        hashes[vertices.get(i)] = scramble(hashes[vertices.get(i)] + cell);
      }
    }
  }

  private static long scramble(long bits) {
    bits = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L + 1;
    return (bits ^ (bits >>> 29)) * 0xBF58476D1CE4E5B9L;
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
    BitSet seen = new BitSet();
    IntList earlier = new IntList();
    for (int i = 0; i < nodes.compared().size(); i++) {
      int array = nodes.compared().get(i);
      Sort sort = nodes.term(array).sort();
      if (!seen.get(graph.vertex(array)) && !sizes.isRoomy(sort)) {
        for (int j = 0; j < earlier.size(); j++) {
          if (nodes.term(earlier.get(j)).sort().equals(sort)) {
            separate(earlier.get(j), array, separated, axioms);
          }
        }
        earlier.add(array);
      }
      seen.set(graph.vertex(array));
    }
  }

  private void separate(int one, int other, PairTable separated, Axioms axioms) {
    if (separated.putIfAbsent(graph.root(one), graph.root(other), 0) == PairTable.ABSENT) {
      axioms.separate(one, other);
    }
  }
}
