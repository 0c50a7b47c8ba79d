package dev.entente.dpll.learning;

import dev.entente.api.engine.SearchPolicy;
import dev.entente.dpll.clauses.Conflict;

/** The way in which the search gets out of a conflict. {@link Backjumping} is the usual way. */
public interface ConflictRecovery {
  /**
   * Backtracks, and assigns a literal that prevents the same conflict.
   *
   * @param learning which clause to learn
   * @param minimises whether to drop redundant literals from that clause
   * @return false if the conflict depends on no decision, so that the clauses are unsatisfiable
   */
  boolean recover(Conflict conflict, SearchPolicy.Learning learning, boolean minimises);
}
