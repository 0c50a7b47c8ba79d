package dev.entente.dpll.clauses;

import dev.entente.api.kit.IntList;

/** The latest conflict: a clause whose literals are all false. One instance is reused. */
public final class Conflict {
  private final IntList clause = new IntList();
  private boolean fromTheory;
  private int checkedLevel;

  /** Starts a conflict with a clause of the database. The caller fills the returned list. */
  public IntList startBoolean() {
    fromTheory = false;
    clause.clear();
    return clause;
  }

  /** Starts a conflict that the theory found at a level. The caller fills the returned list. */
  public IntList startTheory(int level) {
    fromTheory = true;
    checkedLevel = level;
    clause.clear();
    return clause;
  }

  public IntList clause() {
    return clause;
  }

  /** Whether the clause is the negation of a theory's conflict set. */
  public boolean isFromTheory() {
    return fromTheory;
  }

  /** Of a theory conflict: the highest decision level whose literals the theory had been given. */
  public int checkedLevel() {
    return checkedLevel;
  }
}
