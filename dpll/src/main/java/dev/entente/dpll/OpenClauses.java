package dev.entente.dpll;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import java.util.BitSet;

/**
 * The choice of literal in the basic schema: the first unassigned one of the first clause that is
 * not satisfied. The search then stops as soon as the formula is true, with a partial assignment.
 */
final class OpenClauses {
  private final Trail trail;

  /** Each clause is {@code [size][literal]...}. Those before {@link #first} are satisfied. */
  private final IntList words = new IntList();

  private int first;

  /** For each level, what {@link #first} was before any clause was passed over at that level. */
  private final IntList firstAtLevel = new IntList();

  private final BitSet required = new BitSet();

  OpenClauses(Trail trail) {
    this.trail = trail;
  }

  void add(int... clause) {
    words.add(clause.length);
    for (int literal : clause) {
      words.add(literal);
    }
  }

  /** Makes a literal's variable one that must have a value. */
  void require(int literal) {
    if (!required.get(Literals.variable(literal))) {
      required.set(Literals.variable(literal));
      add(literal, Literals.negate(literal));
    }
  }

  /** The literal to decide once propagation has ended, or {@link Literals#NONE}. */
  int next() {
    firstAtLevel.growTo(trail.level() + 1, first);
    for (; first < words.size(); first += words.get(first) + 1) {
      int open = Literals.NONE;
      boolean satisfied = false;
      for (int i = words.get(first); i > 0 && !satisfied; i--) {
        int literal = words.get(first + i);
        satisfied = trail.isTrue(literal);
        open = trail.isAssigned(literal) ? open : literal;
      }
      if (!satisfied) {
        return open;
      }
    }
    return Literals.NONE;
  }

  /** Follows the trail, which has just been cut back. */
  void backtrack() {
    if (firstAtLevel.size() > trail.level() + 1) {
      first = firstAtLevel.get(trail.level() + 1);
      firstAtLevel.truncate(trail.level() + 1);
    }
  }
}
