package dev.entente.api.engine;

import dev.entente.api.kit.IntList;

/**
 * Takes the clauses that an engine learns, and gives it clauses that were learned elsewhere. The
 * solver {@link Engine#setClauseExchange sets} an exchange to share clauses between threads, and to
 * find the atoms that are most active in conflicts. Unlike a {@link SearchListener}, an exchange
 * that gives no clause leaves the search as it is.
 */
public interface ClauseExchange {
  /** The exchange that takes no notice of a clause, and gives none. */
  ClauseExchange NONE = new ClauseExchange() {};

  /**
   * Takes a learned clause, which follows from the engine's clauses and its theory, whatever is
   * assumed. The list must be neither changed nor kept.
   */
  default void exportClause(IntList clause) {}

  /**
   * Puts the next clause that was learned elsewhere into the empty list, or returns false if there
   * is none now. The clause is over the engine's own variables, and is only a shortcut: the engine
   * may forget or ignore it.
   */
  default boolean importClause(IntList clause) {
    return false;
  }
}
