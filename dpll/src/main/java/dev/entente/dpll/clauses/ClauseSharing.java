package dev.entente.dpll.clauses;

import dev.entente.api.engine.ClauseExchange;
import dev.entente.api.kit.IntList;

/**
 * Exchanges learned clauses between this engine and the engines of other threads, through a {@link
 * ClauseExchange}. Each learned clause is exported at once. Clauses are imported at restarts, as in
 * ManySAT (Hamadi, Jabbour and Sais), and the search may forget them again, like its own learned
 * clauses.
 */
public final class ClauseSharing {
  private final ClauseQueue queue;
  private final IntList imported = new IntList();
  private ClauseExchange exchange = ClauseExchange.NONE;

  public ClauseSharing(ClauseQueue queue) {
    this.queue = queue;
  }

  public void connect(ClauseExchange exchange) {
    this.exchange = exchange;
  }

  public void exportClause(IntList learned) {
    exchange.exportClause(learned);
  }

  /** Queues the clauses that have been learned elsewhere since the last call. */
  public void importClauses() {
    while (exchange.importClause(imported)) {
      queue.add(imported.toArray(), true);
      imported.clear();
    }
  }
}
