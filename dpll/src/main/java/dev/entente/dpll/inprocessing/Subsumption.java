package dev.entente.dpll.inprocessing;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;

/**
 * Removes and shortens clauses with the help of shorter clauses, by backward subsumption and
 * strengthening (Eén and Biere). A clause <em>subsumes</em> every clause that has all its literals,
 * and such a clause is removed. If the longer clause has one of those literals negated, resolving
 * the two <em>strengthens</em> the longer: it loses that literal.
 *
 * <p>Each clause is tried once as the shorter of the two, in the order in which they were added.
 */
final class Subsumption {
  /** A clause is not tried if each of its variables occurs more often than this. */
  private static final int MAX_OCCURRENCES = 500;

  private final OccurrenceLists clauses;
  private final boolean[] marked;
  private final IntList candidates = new IntList();
  private final IntList strengthened = new IntList();
  private int firstUntried;

  Subsumption(OccurrenceLists clauses, int variables) {
    this.clauses = clauses;
    marked = new boolean[2 * variables];
  }

  /** Tries the next clause. Returns false if all have been tried. */
  boolean tryNext() {
    if (firstUntried == clauses.end()) {
      return false;
    }
    int clause = firstUntried;
    firstUntried = clauses.next(clause);
    if (!clauses.isRemoved(clause) && clauses.size(clause) > 0) {
      int rarest = rarestLiteral(clause);
      if (clauses.size(clause) == 1 || occurrences(rarest) <= MAX_OCCURRENCES) {
        mark(clause, true);
        tryAgainstClausesOf(rarest, clause);
        tryAgainstClausesOf(Literals.negate(rarest), clause);
        mark(clause, false);
      }
    }
    return true;
  }

  private int rarestLiteral(int clause) {
    int rarest = clauses.literal(clause, 0);
    for (int i = 1; i < clauses.size(clause); i++) {
      if (occurrences(clauses.literal(clause, i)) < occurrences(rarest)) {
        rarest = clauses.literal(clause, i);
      }
    }
    return rarest;
  }

  private int occurrences(int literal) {
    return clauses.count(literal) + clauses.count(Literals.negate(literal));
  }

  private void mark(int clause, boolean value) {
    for (int i = 0; i < clauses.size(clause); i++) {
      marked[clauses.literal(clause, i)] = value;
    }
  }

  private void tryAgainstClausesOf(int literal, int clause) {
    clauses.collect(literal, candidates);
    for (int i = 0; i < candidates.size(); i++) {
      int longer = candidates.get(i);
      if (longer != clause && clauses.mayBeWithin(clause, longer)) {
        subsumeOrStrengthen(clauses.size(clause), longer);
      }
    }
  }

  /** Compares a clause with the marked one, which has the given size. */
  private void subsumeOrStrengthen(int size, int longer) {
    int shared = 0;
    int negated = Literals.NONE;
    for (int i = 0; i < clauses.size(longer); i++) {
      int literal = clauses.literal(longer, i);
      if (marked[literal]) {
        shared++;
      } else if (marked[Literals.negate(literal)]) {
        negated = literal;
      }
    }
    clauses.steps += clauses.size(longer);
    if (shared == size) {
      clauses.remove(longer);
    } else if (shared == size - 1 && negated != Literals.NONE) {
      strengthened.clear();
      clauses.copy(longer, negated, strengthened);
      clauses.remove(longer);
      clauses.add(strengthened);
    }
  }
}
