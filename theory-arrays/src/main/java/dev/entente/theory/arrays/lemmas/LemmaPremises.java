package dev.entente.theory.arrays.lemmas;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.PairTable;
import dev.entente.theory.arrays.graph.StoreGraph;
import dev.entente.theory.euf.extension.EGraph;

/**
 * Builds one lemma of the form "if these terms are equal and those differ, then a = b", and gives
 * it to the engine. The premises typically say that a path of stores in the {@link StoreGraph}
 * links two arrays, and that no store on the path writes to a given index.
 */
final class LemmaPremises {
  private final EGraph egraph;
  private final StoreGraph graph;
  private final Axioms axioms;

  // Each list holds pairs of nodes. Their literals are made only when the lemma is concluded.
  private final IntList explained = new IntList();
  private final IntList equal = new IntList();
  private final IntList different = new IntList();

  private final PairTable seen = new PairTable();
  private int openDisequalities;

  LemmaPremises(EGraph egraph, StoreGraph graph, Axioms axioms) {
    this.egraph = egraph;
    this.graph = graph;
    this.axioms = axioms;
  }

  /** Requires two nodes of one class to be equal, by citing the literals that make them so now. */
  void requireExplained(int one, int other) {
    add(explained, one, other);
  }

  /** Requires two nodes of one class to be equal, by citing the atom of their equality. */
  void requireEqual(int one, int other) {
    add(equal, one, other);
  }

  /** Requires that the arcs lead from one array to another. */
  void requirePath(int from, IntList arcs, int to) {
    for (int i = 0; i < arcs.size(); i++) {
      requireExplained(from, graph.originNode(arcs.get(i)));
      from = graph.targetNode(arcs.get(i));
    }
    requireExplained(from, to);
  }

  /** Requires that no store along the arcs is at the given index. */
  void requireUntouched(int index, IntList arcs) {
    for (int i = 0; i < arcs.size(); i++) {
      requireDifferent(index, graph.nodes().index(graph.store(arcs.get(i))));
    }
  }

  void requireDifferent(int one, int other) {
    if (!axioms.alwaysDiffer(one, other) && add(different, one, other)) {
      openDisequalities += egraph.areApart(one, other) ? 0 : 1;
    }
  }

  /** The number of disequalities among the premises that are not known to hold. */
  int openDisequalities() {
    return openDisequalities;
  }

  private boolean add(IntList pairs, int one, int other) {
    boolean isNew = one != other && seen.putIfAbsent(one, other, 0) == PairTable.ABSENT;
    if (isNew) {
      pairs.add(one);
      pairs.add(other);
    }
    return isNew;
  }

  /** Adds the lemma that the premises make two nodes equal. */
  void conclude(int one, int other) {
    IntList clause = new IntList();
    for (int i = 0; i < explained.size(); i += 2) {
      egraph.explainEqual(explained.get(i), explained.get(i + 1), clause);
    }
    for (int i = 0; i < equal.size(); i += 2) {
      clause.add(axioms.equality(equal.get(i), equal.get(i + 1)));
    }
    for (int i = 0; i < clause.size(); i++) {
      clause.set(i, Literals.negate(clause.get(i)));
    }
    for (int i = 0; i < different.size(); i += 2) {
      clause.add(axioms.equality(different.get(i), different.get(i + 1)));
    }
    axioms.concludeEquality(clause, one, other);
  }
}
