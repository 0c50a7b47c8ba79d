package dev.entente.dpll.clauses;

import dev.entente.api.engine.ClauseLog;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.kit.IntList;
import dev.entente.dpll.assignment.Trail;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Forgets clauses, so that propagation stays fast. A <em>sweep</em> discards the clauses that are
 * true at level 0. A <em>reduction</em>, at growing intervals, discards most of the learned clauses
 * that no recent conflict has used, those of the highest glue first (Audemard and Simon).
 */
public final class ClauseReduction {
  private static final int FIRST_INTERVAL = 1000;
  private static final int INTERVAL_GROWTH = 100;
  private static final double FORGOTTEN_SHARE = 0.75;

  private final Trail trail;
  private final ClauseArena arena;
  private final ClauseDatabase database;
  private final @Nullable SearchListener listener;
  private final @Nullable ClauseLog log;
  private long interval = FIRST_INTERVAL;
  private long dueAtConflicts = FIRST_INTERVAL;
  private int factsAtLastSweep;
  private long visitsAtLastSweep;

  public ClauseReduction(Trail trail, ClauseDatabase database, EngineContext context) {
    this.trail = trail;
    this.arena = database.arena();
    this.database = database;
    this.listener = context.hook(SearchListener.class).orElse(null);
    this.log = context.clauseLog().orElse(null);
  }

  /**
   * Sweeps, reduces and compacts, each if it is due. A sweep is due only once propagation has done
   * as much work as the sweep will take.
   */
  public void runIfDue(long conflicts, long visits, boolean forgets) {
    boolean reduces = forgets && conflicts >= dueAtConflicts;
    boolean sweeps =
        trail.endOf(0) > factsAtLastSweep
            && visits - visitsAtLastSweep > arena.end() + 2L * trail.variableCount();
    if (sweeps) {
      discardSatisfied();
      visitsAtLastSweep = visits;
    }
    if (reduces) {
      discardUnused();
      interval += INTERVAL_GROWTH;
      dueAtConflicts = conflicts + interval;
    }
    if (sweeps || reduces || database.isWasteful()) {
      database.compact();
    }
  }

  private void discardSatisfied() {
    factsAtLastSweep = trail.endOf(0);
    for (int clause = 0; clause < arena.end(); clause = arena.next(clause)) {
      for (int i = 0; i < arena.size(clause) && !arena.isGarbage(clause); i++) {
        if (trail.isFact(arena.literal(clause, i))) {
          forget(clause);
        }
      }
    }
  }

  private void discardUnused() {
    IntList unused = new IntList();
    for (int clause = 0; clause < arena.end(); clause = arena.next(clause)) {
      if (!arena.isLearned(clause) || arena.isGarbage(clause)) {
        continue;
      }
      if (arena.lifetime(clause) > 0) {
        arena.setLifetime(clause, arena.lifetime(clause) - 1);
      } else if (arena.glue(clause) > ClauseDatabase.CORE_GLUE && !isReason(clause)) {
        unused.add(clause);
      }
    }
    // Each key packs glue, size and offset, so that the worst clauses are sorted last.
    long[] ranked = new long[unused.size()];
    for (int i = 0; i < ranked.length; i++) {
      int clause = unused.get(i);
      long glue = Math.min(arena.glue(clause), Short.MAX_VALUE);
      long size = Math.min(arena.size(clause), Short.MAX_VALUE);
      ranked[i] = (((glue << Short.SIZE) | size) << Integer.SIZE) | clause;
    }
    Arrays.sort(ranked);
    for (int i = (int) (ranked.length * (1 - FORGOTTEN_SHARE)); i < ranked.length; i++) {
      forget((int) ranked[i]);
    }
  }

  private boolean isReason(int clause) {
    int implied = arena.literal(clause, 0);
    return trail.isTrue(implied) && trail.reasonOf(implied) == clause;
  }

  private void forget(int clause) {
    if (listener != null && arena.isLearned(clause)) {
      listener.forgot(arena.literals(clause));
    }
    if (log != null && arena.isLearned(clause)) {
      IntList literals = new IntList();
      for (int i = 0; i < arena.size(clause); i++) {
        literals.add(arena.literal(clause, i));
      }
      log.forgotten(literals);
    }
    arena.discard(clause);
  }
}
