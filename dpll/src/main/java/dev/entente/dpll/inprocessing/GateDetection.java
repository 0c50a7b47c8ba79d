package dev.entente.dpll.inprocessing;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;

/**
 * Looks among the clauses of a variable for a <em>gate</em>: clauses that define the variable as a
 * function of others, as Tseitin's encoding does. It knows conjunctions and disjunctions, which
 * include plain equivalences, and if-then-else, which includes exclusive or.
 *
 * <p>{@link VariableElimination} needs fewer new clauses for a variable that has such a definition.
 */
final class GateDetection {
  /** The search for an if-then-else is cubic, so it is left out beyond this many clauses. */
  private static final int MAX_CHOICE_CLAUSES = 16;

  private final OccurrenceLists clauses;

  /** For each literal that the output implies, one more than the binary clause that says so. */
  private final int[] implications;

  /** The clauses of the gate that was last found; empty if there was none. */
  final IntList gate = new IntList();

  GateDetection(OccurrenceLists clauses, int variables) {
    this.clauses = clauses;
    implications = new int[2 * variables];
  }

  /** Looks for a gate, given the clauses that hold a literal and those that hold its negation. */
  void find(int output, IntList positive, IntList negative) {
    gate.clear();
    findConjunction(output, positive, negative);
    if (gate.isEmpty()) {
      findConjunction(Literals.negate(output), negative, positive);
    }
    if (gate.isEmpty() && Math.max(positive.size(), negative.size()) <= MAX_CHOICE_CLAUSES) {
      findChoice(output, positive, negative);
    }
  }

  /** The gate {@code x = a and b} is (¬x a), (¬x b) and (x ¬a ¬b). */
  private void findConjunction(int output, IntList positive, IntList negative) {
    noteImplications(output, negative, true);
    for (int i = 0; i < positive.size() && gate.isEmpty(); i++) {
      int clause = positive.get(i);
      for (int j = 0; j < clauses.size(clause); j++) {
        int literal = clauses.literal(clause, j);
        int member = literal == output ? clause : implications[Literals.negate(literal)] - 1;
        if (member < 0) {
          gate.clear();
          break;
        }
        gate.add(member);
      }
    }
    noteImplications(output, negative, false);
  }

  private void noteImplications(int output, IntList negative, boolean noted) {
    for (int i = 0; i < negative.size(); i++) {
      int clause = negative.get(i);
      if (clauses.size(clause) == 2) {
        int implied = sum(clause) - Literals.negate(output);
        implications[implied] = noted ? clause + 1 : 0;
      }
    }
  }

  /** The gate {@code x = if c then t else e} is (x ¬c ¬t), (¬x ¬c t), (x c ¬e) and (¬x c e). */
  private void findChoice(int output, IntList positive, IntList negative) {
    for (int i = 0; i < positive.size(); i++) {
      int first = positive.get(i);
      for (int j = 0; j < 3 && clauses.size(first) == 3; j++) {
        int condition = clauses.literal(first, j);
        if (condition == output || !addBranch(first, output, condition, negative)) {
          continue;
        }
        for (int k = i + 1; k < positive.size(); k++) {
          if (addBranch(positive.get(k), output, Literals.negate(condition), negative)) {
            return;
          }
        }
        gate.clear();
      }
    }
  }

  /** Adds a clause (x c v) and its counterpart (¬x c ¬v) to the gate, if there are both. */
  private boolean addBranch(int clause, int output, int condition, IntList negative) {
    if (!isTernaryWith(clause, condition)) {
      return false;
    }
    int value = sum(clause) - output - condition;
    clauses.steps += negative.size();
    for (int i = 0; i < negative.size(); i++) {
      int counterpart = negative.get(i);
      if (isTernaryWith(counterpart, condition)
          && isTernaryWith(counterpart, Literals.negate(value))) {
        gate.add(clause);
        gate.add(counterpart);
        return true;
      }
    }
    return false;
  }

  private boolean isTernaryWith(int clause, int literal) {
    return clauses.size(clause) == 3
        && (clauses.literal(clause, 0) == literal
            || clauses.literal(clause, 1) == literal
            || clauses.literal(clause, 2) == literal);
  }

  /** The sum of the literals of a short clause, from which all but one can be subtracted. */
  private int sum(int clause) {
    int sum = 0;
    for (int i = 0; i < clauses.size(clause); i++) {
      sum += clauses.literal(clause, i);
    }
    return sum;
  }
}
