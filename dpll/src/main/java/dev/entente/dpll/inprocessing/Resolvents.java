package dev.entente.dpll.inprocessing;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;

/**
 * Computes the clauses that replace those of a variable when {@link VariableElimination} removes
 * it. The <em>resolvent</em> of {@code x or A} and {@code not x or B} is {@code A or B}. Each
 * clause that has the variable is resolved with each that has its negation, and tautologies are
 * left out. If some of the clauses {@link GateDetection define the variable} as a function of
 * others, it is enough to resolve those with the others, which amounts to substituting the
 * definition.
 */
final class Resolvents {
  private static final int MAX_SIZE = 20;

  /** Getting rid of a variable is worth this many more clauses. */
  private static final int MAX_GROWTH = 8;

  private final OccurrenceLists clauses;
  private final boolean[] marked;
  private final IntList resolvent = new IntList();

  /** Each resolvent is {@code [size][literal]...}. */
  private final IntList words = new IntList();

  private int count;

  Resolvents(OccurrenceLists clauses, int variables) {
    this.clauses = clauses;
    marked = new boolean[2 * variables];
  }

  /**
   * Computes the resolvents on a literal.
   *
   * @return false if they far outnumber the clauses that they would replace, or one is too long
   */
  boolean compute(int pivot, IntList positive, IntList negative, IntList gate) {
    words.clear();
    count = 0;
    int bound = positive.size() + negative.size() + MAX_GROWTH;
    boolean bounded = true;
    for (int i = 0; i < positive.size() && bounded; i++) {
      int first = positive.get(i);
      boolean firstInGate = gate.contains(first);
      mark(first, true);
      for (int j = 0; j < negative.size() && bounded; j++) {
        int second = negative.get(j);
        if (gate.isEmpty() || firstInGate != gate.contains(second)) {
          bounded = resolve(first, second, pivot) <= MAX_SIZE && count <= bound;
        }
      }
      mark(first, false);
    }
    return bounded;
  }

  private void mark(int clause, boolean value) {
    clauses.steps += clauses.size(clause);
    for (int i = 0; i < clauses.size(clause); i++) {
      marked[clauses.literal(clause, i)] = value;
    }
  }

  /**
   * Records the resolvent of the marked clause and another. Returns its size; 0 for a tautology.
   */
  private int resolve(int first, int second, int pivot) {
    clauses.steps += clauses.size(second);
    resolvent.clear();
    for (int i = 0; i < clauses.size(second); i++) {
      int literal = clauses.literal(second, i);
      if (literal == Literals.negate(pivot) || marked[literal]) {
        continue;
      }
      if (marked[Literals.negate(literal)]) {
        return 0;
      }
      resolvent.add(literal);
    }
    clauses.copy(first, pivot, resolvent);
    words.add(resolvent.size());
    words.addAll(resolvent);
    count++;
    return resolvent.size();
  }

  /** Adds the resolvents that were last computed to the clauses. */
  void addAll() {
    for (int at = 0; at < words.size(); at += words.get(at) + 1) {
      resolvent.clear();
      for (int i = 1; i <= words.get(at); i++) {
        resolvent.add(words.get(at + i));
      }
      clauses.add(resolvent);
    }
  }
}
