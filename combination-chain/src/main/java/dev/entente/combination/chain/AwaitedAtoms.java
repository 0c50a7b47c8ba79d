package dev.entente.combination.chain;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.LevelStack;
import java.util.BitSet;

/**
 * Makes sure that the last theory of a chain is told the values of the atoms that it is waiting
 * for. A chain withholds from a theory each literal that an earlier theory has deduced. But a
 * theory that has asked for an atom, or put it in a lemma such as {@code x ≤ 2 ∨ x ≥ 3}, may need
 * its value to finish a full check. So this class records those atoms, and before each full check
 * gives the last theory their withheld literals.
 */
final class AwaitedAtoms {
  private final Labels labels;
  private final IntList variables = new IntList();
  private final BitSet isAwaited = new BitSet();
  private boolean awaitsAll;

  /** The filtered constraints that were given after all, in order and as a set. */
  private final IntList given = new IntList();

  private final BitSet isGiven = new BitSet();
  private final LevelStack givenLevels = new LevelStack();

  AwaitedAtoms(Labels labels) {
    this.labels = labels;
  }

  void add(int literal) {
    int variable = Literals.variable(literal);
    if (!isAwaited.get(variable)) {
      isAwaited.set(variable);
      variables.add(variable);
      labels.reserve(literal);
    }
  }

  /**
   * From now on every atom is awaited. This is for a link that states a whole formula: rewriting
   * outside the chain decides which atoms that formula has.
   */
  void addAll() {
    awaitsAll = true;
  }

  /** Gives the withheld constraints to the last link, which has been through all the others. */
  void giveWithheld(Link last) {
    int count = awaitsAll ? labels.assumedCount() : variables.size();
    for (int i = 0; i < count; i++) {
      int constraint = awaitsAll ? labels.assumedAt(i) : assumedSign(variables.get(i));
      if (isWithheld(constraint, last)) {
        isGiven.set(constraint);
        given.add(constraint);
        last.give(constraint);
      }
    }
    last.spend(count);
  }

  private int assumedSign(int variable) {
    int positive = Literals.positive(variable);
    return Literals.negateUnless(labels.isAssumed(positive), positive);
  }

  private boolean isWithheld(int constraint, Link last) {
    return labels.isAssumed(constraint)
        && last.knows(constraint)
        && labels.isInCobasis(constraint, last.number)
        && labels.propagator(constraint) != last.number
        && !isGiven.get(constraint);
  }

  void pushLevel() {
    givenLevels.push(given.size());
  }

  void backtrackTo(int level) {
    for (int kept = givenLevels.popTo(level); given.size() > kept; ) {
      isGiven.clear(given.pop());
    }
  }
}
