package dev.entente.combination.chain;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import java.util.BitSet;

/**
 * The atoms that the last link has asked for, or has put in a lemma. A solver may wait to hear
 * their values before it finishes a full check, so that the filter must give way for them then.
 */
final class Splits {
  private final Labels labels;
  private final IntList variables = new IntList();
  private final BitSet known = new BitSet();

  /** The filtered constraints that were given after all, in order and as a set. */
  private final IntList given = new IntList();

  private final BitSet isGiven = new BitSet();
  private final IntList marks = new IntList();

  Splits(Labels labels) {
    this.labels = labels;
  }

  void add(int literal) {
    int variable = Literals.variable(literal);
    if (!known.get(variable)) {
      known.set(variable);
      variables.add(variable);
      labels.reserve(literal);
    }
  }

  /** Gives the last link, which has passed every constraint, the outcomes that it has not heard. */
  void giveOutcomes(Link last) {
    for (int i = 0; i < variables.size(); i++) {
      int positive = Literals.positive(variables.get(i));
      int outcome = Literals.negateUnless(labels.lower(positive) > 0, positive);
      if (labels.lower(outcome) > 0
          && labels.isInCobasis(outcome, last.number)
          && labels.propagator(outcome) != last.number
          && !isGiven.get(outcome)) {
        isGiven.set(outcome);
        given.add(outcome);
        last.give(outcome);
      }
    }
    last.spend(variables.size());
  }

  void pushLevel() {
    marks.add(given.size());
  }

  void backtrackTo(int level) {
    while (given.size() > marks.get(level)) {
      isGiven.clear(given.pop());
    }
    marks.truncate(level);
  }
}
