package dev.entente.theory.euf.egraph;

import static dev.entente.theory.euf.egraph.Nodes.NONE;

import dev.entente.api.kit.IntList;
import dev.entente.api.theory.PairSink;
import java.util.HashMap;
import java.util.Map;

/**
 * The classes of an e-graph as they would be under a coarser partition of the shared terms, and
 * what would break then: a disequality, or the table of a function.
 */
public final class Coarsening {
  private final EGraph graph;
  private final Nodes nodes;
  private final int[] roots;

  /** The nodes whose root would change. Whatever breaks has one as a side or as an argument. */
  private final IntList moved = new IntList();

  private final PairTable named = new PairTable();
  private final PairSink objections;

  Coarsening(EGraph graph, Nodes nodes, int[] own, int[] proposed, PairSink objections) {
    this.graph = graph;
    this.nodes = nodes;
    this.objections = objections;
    this.roots = graph.copyOfRoots();
    for (int term = 0; term < graph.shared().count(); term++) {
      if (own[term] == term && proposed[term] != term) {
        int first = graph.shared().node(term);
        int root = graph.root(graph.shared().node(proposed[term]));
        int member = first;
        do {
          roots[member] = root;
          moved.add(member);
          member = graph.classes().next(member);
        } while (member != first);
      }
    }
  }

  /** The root that each node would have. */
  public int[] roots() {
    return roots;
  }

  /** The nodes whose root would change. */
  public IntList moved() {
    return moved;
  }

  /** Whether there has been an objection. */
  public boolean isRejected() {
    return named.size() > 0;
  }

  /** Objects to the union of two nodes' classes, if it is one that this coarsening makes. */
  public boolean objectTo(int one, int other) {
    if (roots[one] != roots[other] || graph.root(one) == graph.root(other)) {
      return false;
    }
    int term = graph.shared().delegate(graph.root(one));
    int otherTerm = graph.shared().delegate(graph.root(other));
    if (named.putIfAbsent(term, otherTerm, 0) == PairTable.ABSENT) {
      objections.add(term, otherTerm);
    }
    return true;
  }

  void defendDisequalities() {
    Atoms atoms = graph.atoms();

    for (int i = 0; i < moved.size(); i++) {
      int node = moved.get(i);
      int[] uses = atoms.uses().items(node);
      for (int j = 0; j < atoms.uses().size(node); j += 2) {
        if (roots[uses[j]] == roots[node] && atoms.isAssumedFalse(uses[j + 1])) {
          objectTo(node, uses[j]);
        }
      }
    }
  }

  void defendValues() {
    Map<Integer, Integer> valueOfRoot = new HashMap<>();
    for (int i = 0; i < moved.size(); i++) {
      int node = moved.get(i);
      if (graph.classes().isValue(node)) {
        int root = roots[node];
        valueOfRoot.putIfAbsent(root, graph.classes().isValue(root) ? root : node);
        objectTo(node, valueOfRoot.getOrDefault(root, node));
      }
    }
  }

  void defendFunctions() {
    SignatureTable changed = new SignatureTable(nodes);
    boolean[] noDuplicates = new boolean[roots.length];
    for (int i = 0; i < moved.size(); i++) {
      int[] parents = nodes.parents().items(moved.get(i));
      for (int j = 0; j < nodes.parents().size(moved.get(i)); j++) {
        int twin = graph.signatures().findInOtherClass(parents[j], roots);
        compare(parents[j], changed.findOrEnter(parents[j], roots, noDuplicates));
        if (twin != NONE) {
          compare(parents[j], twin);
        }
      }
    }
  }

  /** If two applications with one signature would differ, objects to one pair of arguments. */
  private void compare(int application, int twin) {
    for (int i = 0; roots[application] != roots[twin] && i < nodes.arity(application); i++) {
      if (objectTo(nodes.argument(application, i), nodes.argument(twin, i))) {
        return;
      }
    }
  }
}
