package dev.entente.dpll;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;

/** Brings a new clause into a search that may be under way, and restores the watches' invariant. */
final class Insertion {
  private final Trail trail;
  private final ClauseDatabase database;
  private final Backtracking backtracking;
  private final IntList conflict;

  /** The literals of a clause that is false will be written to the given list. */
  Insertion(Trail trail, ClauseDatabase database, Backtracking backtracking, IntList conflict) {
    this.trail = trail;
    this.database = database;
    this.backtracking = backtracking;
    this.conflict = conflict;
  }

  /**
   * Attaches a clause at any level, and propagates it if it is unit. A clause that would have been
   * unit at a lower level propagates at this one: going back costs more than it brings.
   *
   * @return false if the clause is false, and is now the conflict
   */
  boolean insert(IntList clause, boolean learned) {
    database.noteOccurrences(clause);
    if (!dropRedundantLiterals(clause)) {
      return true;
    }
    if (clause.size() == 1) {
      backtracking.to(0);
      trail.assign(clause.get(0), Trail.DECISION);
      return true;
    }
    if (!clause.isEmpty()) {
      database.orderForWatching(clause);
      int reason = database.attach(clause, learned);
      int first = clause.get(0);
      int second = clause.get(1);
      if (trail.isFalse(first) && trail.levelOf(first) > trail.levelOf(second)) {
        backtracking.to(trail.levelOf(second));
      }
      if (!trail.isAssigned(first) && trail.isFalse(second)) {
        trail.assign(first, reason);
      }
      if (!trail.isFalse(first)) {
        return true;
      }
    }
    conflict.clear();
    conflict.addAll(clause);
    return false;
  }

  /** Drops repeats and what is false for good; tells whether the clause can ever be false. */
  private boolean dropRedundantLiterals(IntList clause) {
    clause.sort();
    int kept = 0;
    int previous = Literals.NONE;
    for (int i = 0; i < clause.size(); i++) {
      int literal = clause.get(i);
      if (trail.isFact(literal) || literal == Literals.negate(previous)) {
        return false;
      }
      if (literal != previous && !trail.isFact(Literals.negate(literal))) {
        clause.set(kept++, literal);
      }
      previous = literal;
    }
    clause.truncate(kept);
    return true;
  }
}
