package dev.entente.theory.euf.egraph;

import static dev.entente.theory.euf.egraph.Nodes.NONE;

import dev.entente.api.kit.IntList;
import dev.entente.api.kit.LevelStack;
import dev.entente.api.kit.PairTable;
import dev.entente.api.term.LargeDistinct;
import java.util.ArrayList;
import java.util.List;

/**
 * Enforces a large {@code distinct} in the e-graph without a disequality for each pair. Each such
 * atom is a {@link LargeDistinct#constraint constraint} that keeps its arguments in different
 * classes, in space that is linear in their number (after Detlefs, Nelson and Saxe, "Simplify: A
 * Theorem Prover for Program Checking").
 *
 * <p>Each class lists the true constraints that have an argument in it, and a table finds that
 * argument. Two classes are apart if they list the same constraint.
 *
 * <p>Invariant: a true constraint has at most one argument in each class.
 */
final class DistinctConstraints {
  private final List<int[]> arguments = new ArrayList<>();
  private final IntList literals = new IntList();
  private final IntList constraintOfAtom = new IntList();
  private final IntLists constraintsOfRoot = new IntLists();

  /** From a root and a constraint to the argument of the constraint in the class of the root. */
  private final PairTable argumentsInClasses = new PairTable();

  /** The root of each entry of the table, in order. */
  private final IntList trail = new IntList();

  private final LevelStack levels = new LevelStack();

  void reserveNodes(int capacity) {
    constraintsOfRoot.reserve(capacity);
  }

  /** Makes an atom stand for the constraint over some nodes. */
  void add(int atom, int literal, int[] nodes) {
    constraintOfAtom.growTo(atom + 1, NONE);
    constraintOfAtom.set(atom, count());
    arguments.add(nodes);
    literals.add(literal);
  }

  int count() {
    return arguments.size();
  }

  /** The constraint that an atom stands for, or {@code NONE}. */
  int of(int atom) {
    return atom < constraintOfAtom.size() ? constraintOfAtom.get(atom) : NONE;
  }

  int[] arguments(int constraint) {
    return arguments.get(constraint);
  }

  int literal(int constraint) {
    return literals.get(constraint);
  }

  /**
   * Notes that a class holds an argument of a true constraint.
   *
   * @return another argument that the class holds already, or {@code NONE}
   */
  int enter(int constraint, int root, int argument) {
    int other = argumentsInClasses.putIfAbsent(root, key(constraint), argument);
    if (other != PairTable.ABSENT) {
      return other;
    }
    constraintsOfRoot.add(root, constraint);
    trail.add(root);
    return NONE;
  }

  /** The argument of a true constraint in a class that lists the constraint. */
  int argumentIn(int constraint, int root) {
    return argumentsInClasses.get(root, key(constraint));
  }

  /** The table's pairs are unordered, so a constraint gets a number that no node has. */
  private static int key(int constraint) {
    return Integer.MAX_VALUE - constraint;
  }

  /** Whether a class holds an argument of some true constraint. */
  boolean constrains(int root) {
    return constraintsOfRoot.size(root) > 0;
  }

  /** A true constraint with an argument in each of two classes, or {@code NONE}. */
  int between(int root, int otherRoot) {
    if (trail.isEmpty()) {
      return NONE;
    }
    int fewer = constraintsOfRoot.size(root) < constraintsOfRoot.size(otherRoot) ? root : otherRoot;
    int more = root ^ otherRoot ^ fewer;
    int[] constraints = constraintsOfRoot.items(fewer);
    for (int i = 0; i < constraintsOfRoot.size(fewer); i++) {
      if (argumentIn(constraints[i], more) != PairTable.ABSENT) {
        return constraints[i];
      }
    }
    return NONE;
  }

  /** Passes the constraints of an absorbed class on to its new root, which lists none of them. */
  void merge(int absorbed, int root) {
    int[] constraints = constraintsOfRoot.items(absorbed);
    for (int i = 0; i < constraintsOfRoot.size(absorbed); i++) {
      enter(constraints[i], root, argumentIn(constraints[i], absorbed));
    }
  }

  void pushLevel() {
    levels.push(trail.size());
  }

  void backtrackTo(int level) {
    int kept = levels.popTo(level);
    while (trail.size() > kept) {
      constraintsOfRoot.removeLast(trail.pop());
    }
    argumentsInClasses.truncate(kept);
  }
}
