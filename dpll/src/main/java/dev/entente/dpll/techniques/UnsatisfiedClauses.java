package dev.entente.dpll.techniques;

import dev.entente.api.Literals;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.LevelStack;
import dev.entente.dpll.assignment.Trail;
import java.util.BitSet;

/**
 * The decision rule of the plainest lazy solver, the <em>basic schema</em> of Sebastiani's survey,
 * which the options of {@code Techniques} can select: decide the first unassigned literal of the
 * first clause that is not satisfied. The theory is then checked as soon as every clause is true,
 * on what may be a partial assignment.
 */
final class UnsatisfiedClauses {
  private final Trail trail;

  /** Each clause is {@code [size][literal]...}. Those before {@link #first} are satisfied. */
  private final IntList words = new IntList();

  private int first;

  /** For each level, what {@link #first} was before the level satisfied any clause. */
  private final LevelStack firstAtLevel = new LevelStack();

  private final BitSet required = new BitSet();

  UnsatisfiedClauses(Trail trail) {
    this.trail = trail;
  }

  void add(int... clause) {
    words.add(clause.length);
    for (int literal : clause) {
      words.add(literal);
    }
  }

  /**
   * Makes the search assign the variable of a literal, by adding the clause (literal or not
   * literal).
   */
  void requireValue(int literal) {
    if (!required.get(Literals.variable(literal))) {
      required.set(Literals.variable(literal));
      add(literal, Literals.negate(literal));
    }
  }

  /** The literal to decide once propagation has ended, or {@link SearchPolicy#COMPLETE}. */
  int nextDecision() {
    while (firstAtLevel.level() <= trail.level()) {
      firstAtLevel.push(first);
    }
    for (; first < words.size(); first += words.get(first) + 1) {
      int unassigned = Literals.NONE;
      boolean satisfied = false;
      for (int i = words.get(first); i > 0 && !satisfied; i--) {
        int literal = words.get(first + i);
        satisfied = trail.isTrue(literal);
        unassigned = trail.isAssigned(literal) ? unassigned : literal;
      }
      if (!satisfied) {
        assert unassigned != Literals.NONE : "propagation has missed a false clause";
        return unassigned;
      }
    }
    return SearchPolicy.COMPLETE;
  }

  void backtrackTo(int level) {
    if (firstAtLevel.level() > level + 1) {
      first = firstAtLevel.popTo(level + 1);
    }
  }
}
