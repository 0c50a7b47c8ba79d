package dev.entente.theory.euf.egraph;

import static dev.entente.theory.euf.egraph.Nodes.NONE;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.LevelStack;
import java.util.Arrays;

/**
 * The atoms that the e-graph decides, and the literals that are assumed over them, in order. Every
 * atom is an equality of two terms, or <em>nodes</em>: a predicate {@code p} is {@code p = true},
 * with {@code true} on the right.
 */
final class EqualityAtoms {
  /** The time of an atom that is not assumed. */
  static final int NEVER = Integer.MAX_VALUE;

  private final IntList assumed = new IntList();
  private final LevelStack levels = new LevelStack();
  private final IntList atomOfVariable = new IntList();
  private final IntLists uses = new IntLists();
  private int[] sides = new int[0];
  private int[] literals = new int[0];
  private int[] times = new int[0];
  private int count;

  void reserveNodes(int capacity) {
    uses.reserve(capacity);
  }

  int add(int left, int right, int literal) {
    if (count == literals.length) {
      literals = Arrays.copyOf(literals, Math.max(64, 2 * count));
      times = Arrays.copyOf(times, literals.length);
      sides = Arrays.copyOf(sides, 2 * literals.length);
    }
    sides[2 * count] = left;
    sides[2 * count + 1] = right;
    literals[count] = literal;
    times[count] = NEVER;
    uses.add(left, right);
    uses.add(left, count);
    uses.add(right, left);
    uses.add(right, count);
    atomOfVariable.growTo(Literals.variable(literal) + 1, NONE);
    atomOfVariable.set(Literals.variable(literal), count);
    return count++;
  }

  int count() {
    return count;
  }

  int left(int atom) {
    return sides[2 * atom];
  }

  int right(int atom) {
    return sides[2 * atom + 1];
  }

  /** The literal that says that the sides are equal. */
  int literal(int atom) {
    return literals[atom];
  }

  int of(int literal) {
    return atomOfVariable.get(Literals.variable(literal));
  }

  /** For each node, the atoms that it is a side of, as pairs: [other side][atom]. */
  IntLists uses() {
    return uses;
  }

  void assume(int literal) {
    times[of(literal)] = assumed.size();
    assumed.add(literal);
  }

  /** The number of assumed literals, which serves as the clock. */
  int now() {
    return assumed.size();
  }

  int assumedAt(int time) {
    return assumed.get(time);
  }

  /** When the atom was assumed, with either sign, or {@link #NEVER}. */
  int time(int atom) {
    return times[atom];
  }

  boolean isAssumedFalse(int atom) {
    return times[atom] != NEVER && assumed.get(times[atom]) != literals[atom];
  }

  /** Whether a literal, which need not be of a registered atom, is assumed. */
  boolean isAssumed(int literal) {
    int atom = Literals.variable(literal) < atomOfVariable.size() ? of(literal) : NONE;
    return atom != NONE && times[atom] != NEVER && assumed.get(times[atom]) == literal;
  }

  void pushLevel() {
    levels.push(assumed.size());
  }

  void backtrackTo(int level) {
    for (int kept = levels.popTo(level); assumed.size() > kept; ) {
      times[of(assumed.pop())] = NEVER;
    }
  }
}
