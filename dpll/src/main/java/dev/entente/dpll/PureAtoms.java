package dev.entente.dpll;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.kit.IntList;
import dev.entente.api.theory.TheorySolver;
import java.util.BitSet;

/**
 * Knows which literals the theory need not hear. If an atom occurs only positively, then making it
 * true falsifies no clause; so when the search makes it false, the theory is free to disagree.
 *
 * <p>Purity is never final: a later clause, assumption or split may use the other sign. A literal
 * that has been dropped is then <em>owed</em> to the theory.
 */
final class PureAtoms {
  private final Trail trail;
  private final Counter count;
  private final BitSet occurring = new BitSet();

  /** The positions on the trail of the literals that are dropped, in order. */
  private final IntList positions = new IntList();

  private final IntList literals = new IntList();
  private final BitSet dropped = new BitSet();
  private boolean owes;

  PureAtoms(Trail trail, Environment environment) {
    this.trail = trail;
    count = environment.counter("dpll.dropped_literals");
  }

  /** Something relies on the theory's honouring this literal. */
  void noteOccurrence(int literal) {
    occurring.set(literal);
    owes |= dropped.get(literal);
  }

  /** Whether to drop the literal at a position. What the theory propagated goes back to it. */
  boolean drops(int position) {
    int literal = trail.literal(position);
    if (occurring.get(literal) || trail.reasonOf(literal) == Trail.THEORY) {
      return false;
    }
    count.increment();
    positions.add(position);
    literals.add(literal);
    dropped.set(literal);
    return true;
  }

  /** Forgets what was dropped from a position on. */
  void backtrackTo(int position) {
    while (!positions.isEmpty() && positions.last() >= position) {
      positions.pop();
      dropped.clear(literals.pop());
    }
  }

  /** Whether a dropped literal may have turned out to matter. */
  boolean owes() {
    return owes;
  }

  /** Gives the solver what it is owed. Only at level 0, where it will not be undone. */
  void repay(TheorySolver solver) {
    owes = false;
    for (int i = 0; i < literals.size(); i++) {
      int literal = literals.get(i);
      if (occurring.get(literal) && dropped.get(literal)) {
        dropped.clear(literal);
        solver.assume(literal);
      }
    }
  }
}
