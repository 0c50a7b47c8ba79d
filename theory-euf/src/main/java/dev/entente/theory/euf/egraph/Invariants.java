package dev.entente.theory.euf.egraph;

import static dev.entente.theory.euf.egraph.Nodes.FALSE;
import static dev.entente.theory.euf.egraph.Nodes.NONE;
import static dev.entente.theory.euf.egraph.Nodes.TRUE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Asserts what must hold of an e-graph whenever congruence closure has finished without a conflict:
 * each class is one circular list and one tree of the {@link ProofForest}, applications of one
 * function to equal arguments are in one class, and every assumed literal holds. It runs only under
 * {@code -ea}.
 */
final class Invariants {
  private Invariants() {}

  /** Throws an {@link AssertionError} if an invariant is broken, and otherwise returns true. */
  static boolean hold(
      Nodes nodes, EquivalenceClasses classes, ProofForest forest, EqualityAtoms atoms) {
    eachClassIsOneRingAndOneProofTree(nodes, classes, forest);
    congruentApplicationsAreInOneClass(nodes, classes);
    assumedLiteralsHold(classes, atoms);
    return true;
  }

  private static void eachClassIsOneRingAndOneProofTree(
      Nodes nodes, EquivalenceClasses classes, ProofForest forest) {
    int members = 0;
    for (int root = 0; root < nodes.count(); root++) {
      if (classes.root(root) != root) {
        assert !classes.isValue(root) : "a value is not the root of its class";
        continue;
      }
      int trees = 0;
      int member = root;
      do {
        assert classes.root(member) == root : "a ring leaves its class";
        int parent = forest.parent(member);
        assert parent == NONE || classes.root(parent) == root : "a proof edge leaves its class";
        trees += parent == NONE ? 1 : 0;
        members++;
        member = classes.next(member);
      } while (member != root);
      assert trees == 1 : "a class has " + trees + " proof trees";
    }
    assert members == nodes.count() : "a node is not in the ring of its root";
  }

  private static void congruentApplicationsAreInOneClass(Nodes nodes, EquivalenceClasses classes) {
    Map<List<Object>, Integer> rootOfSignature = new HashMap<>();
    for (int node = 0; node < nodes.count(); node++) {
      if (nodes.arity(node) > 0) {
        List<Object> signature = new ArrayList<>(List.of(nodes.term(node).symbol()));
        for (int i = 0; i < nodes.arity(node); i++) {
          signature.add(classes.root(nodes.argument(node, i)));
        }
        Integer known = rootOfSignature.put(signature, classes.root(node));
        assert known == null || known == classes.root(node)
            : nodes.term(node) + " misses a congruence";
      }
    }
  }

  private static void assumedLiteralsHold(EquivalenceClasses classes, EqualityAtoms atoms) {
    for (int time = 0; time < atoms.now(); time++) {
      int atom = atoms.of(atoms.assumedAt(time));
      int left = classes.root(atoms.left(atom));
      int right = classes.root(atoms.right(atom));
      if (atoms.isAssumedFalse(atom)) {
        assert atoms.right(atom) == TRUE ? left == FALSE : left != right : "a false atom holds";
      } else {
        assert left == right : "the sides of a true atom are in two classes";
      }
    }
  }
}
