package dev.entente.theory.euf.egraph;

import static dev.entente.theory.euf.egraph.Nodes.NONE;

import dev.entente.api.kit.IntList;
import dev.entente.api.kit.PairTable;
import dev.entente.api.theory.PairSink;
import dev.entente.theory.euf.extension.Coarsening;
import java.util.HashMap;
import java.util.Map;

/**
 * Finds the e-graph's objections when a combination proposes to make more shared terms equal,
 * because another theory's model gives them one value. It computes the classes as they would be
 * then, without changing the e-graph.
 *
 * <p>It objects to a pair of shared terms if uniting them would violate a disequality or a {@code
 * distinct}, equate two different values such as numerals, or give a function two results for the
 * same arguments. Theories that extend the e-graph see this class as a {@link Coarsening}, and add
 * their own objections.
 */
final class CoarserClasses implements Coarsening {
  private final CongruenceClosure closure;
  private final Nodes nodes;
  private final int[] roots;

  /**
   * The nodes whose root would change. Whatever breaks has such a node as a side or as an argument.
   */
  private final IntList moved = new IntList();

  private final PairTable named = new PairTable();
  private final PairSink objections;

  CoarserClasses(
      CongruenceClosure closure, Nodes nodes, int[] own, int[] proposed, PairSink objections) {
    this.closure = closure;
    this.nodes = nodes;
    this.objections = objections;
    this.roots = closure.copyOfRoots();
    for (int term = 0; term < closure.shared().count(); term++) {
      if (own[term] == term && proposed[term] != term) {
        int first = closure.shared().node(term);
        int root = closure.root(closure.shared().node(proposed[term]));
        int member = first;
        do {
          roots[member] = root;
          moved.add(member);
          member = closure.classes().next(member);
        } while (member != first);
      }
    }
  }

  @Override
  public int[] roots() {
    return roots;
  }

  @Override
  public IntList moved() {
    return moved;
  }

  @Override
  public boolean isRejected() {
    return named.size() > 0;
  }

  @Override
  public boolean objectTo(int one, int other) {
    if (roots[one] != roots[other] || closure.root(one) == closure.root(other)) {
      return false;
    }
    int term = closure.shared().representative(closure.root(one));
    int otherTerm = closure.shared().representative(closure.root(other));
    if (named.putIfAbsent(term, otherTerm, 0) == PairTable.ABSENT) {
      objections.add(term, otherTerm);
    }
    return true;
  }

  void objectForDisequalities() {
    EqualityAtoms atoms = closure.atoms();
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

  /** Objects to each argument of a true constraint that would equal an earlier argument. */
  void objectForDistincts() {
    DistinctConstraints distincts = closure.distincts();
    for (int constraint = 0; constraint < distincts.count(); constraint++) {
      if (closure.atoms().isAssumed(distincts.literal(constraint))) {
        Map<Integer, Integer> lastOfRoot = new HashMap<>();
        for (int argument : distincts.arguments(constraint)) {
          Integer earlier = lastOfRoot.put(roots[argument], argument);
          if (earlier != null) {
            objectTo(earlier, argument);
          }
        }
      }
    }
  }

  void objectForValues() {
    Map<Integer, Integer> valueOfRoot = new HashMap<>();
    for (int i = 0; i < moved.size(); i++) {
      int node = moved.get(i);
      if (closure.classes().isValue(node)) {
        int root = roots[node];
        valueOfRoot.putIfAbsent(root, closure.classes().isValue(root) ? root : node);
        objectTo(node, valueOfRoot.getOrDefault(root, node));
      }
    }
  }

  void objectForCongruence() {
    SignatureTable changed = new SignatureTable(nodes);
    boolean[] noDuplicates = new boolean[roots.length];
    for (int i = 0; i < moved.size(); i++) {
      int[] parents = nodes.parents().items(moved.get(i));
      for (int j = 0; j < nodes.parents().size(moved.get(i)); j++) {
        int congruent = closure.signatures().findInOtherClass(parents[j], roots);
        compare(parents[j], changed.findOrEnter(parents[j], roots, noDuplicates));
        if (congruent != NONE) {
          compare(parents[j], congruent);
        }
      }
    }
  }

  /** If two applications with one signature would differ, objects to one pair of arguments. */
  private void compare(int application, int congruent) {
    for (int i = 0; roots[application] != roots[congruent] && i < nodes.arity(application); i++) {
      if (objectTo(nodes.argument(application, i), nodes.argument(congruent, i))) {
        return;
      }
    }
  }
}
