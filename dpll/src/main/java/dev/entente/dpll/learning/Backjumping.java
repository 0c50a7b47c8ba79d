package dev.entente.dpll.learning;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.kit.IntList;
import dev.entente.dpll.assignment.Trail;
import dev.entente.dpll.clauses.ClauseDatabase;
import dev.entente.dpll.clauses.ClauseSharing;
import dev.entente.dpll.clauses.Conflict;
import dev.entente.dpll.decisions.RestartPolicy;
import dev.entente.dpll.reporting.EventReporter;

/**
 * Conflict-driven learning and backjumping (Marques Silva and Sakallah). Conflict analysis gives a
 * false clause with just one literal of its highest level. The search learns that clause, goes back
 * to the highest level of the other literals, where the clause is unit, and propagates it. A very
 * long jump gives way to {@link ChronologicalBacktracking}.
 */
public final class Backjumping implements ConflictRecovery {
  private final Trail trail;
  private final ClauseDatabase database;
  private final ConflictAnalysis analysis;
  private final Backtracking backtracking;
  private final ChronologicalBacktracking chronological;
  private final RestartPolicy restartPolicy;
  private final EventReporter events;
  private final ClauseSharing sharing;
  private final int maxKeptSize;
  private final Counter learnedClauses;
  private final Counter learnedLiterals;
  private final Counter theoryLearnedClauses;
  private final Counter theoryBackjumps;

  /** Theory conflicts of at most the given size are kept, besides the clauses learned from them. */
  public Backjumping(
      Trail trail,
      ClauseDatabase database,
      ConflictAnalysis analysis,
      Backtracking backtracking,
      ChronologicalBacktracking chronological,
      RestartPolicy restartPolicy,
      EventReporter events,
      ClauseSharing sharing,
      int maxKeptSize,
      Environment environment) {
    this.trail = trail;
    this.database = database;
    this.analysis = analysis;
    this.backtracking = backtracking;
    this.chronological = chronological;
    this.restartPolicy = restartPolicy;
    this.events = events;
    this.sharing = sharing;
    this.maxKeptSize = maxKeptSize;
    learnedClauses = environment.counter("dpll.learned_clauses");
    learnedLiterals = environment.counter("dpll.learned_literals");
    theoryLearnedClauses = environment.counter("dpll.theory_learned_clauses");
    theoryBackjumps = environment.counter("dpll.theory_backjumps");
  }

  @Override
  public boolean recover(Conflict conflict, SearchPolicy.Learning learning, boolean minimises) {
    if (conflict.isFromTheory()) {
      keepIfShort(conflict.clause());
    }
    IntList clause = analysis.analyse(conflict.clause(), learning, minimises);
    return backjump(conflict, clause, learning != SearchPolicy.Learning.NONE);
  }

  /** A conflict with one literal of its highest level is not kept here, as it will be learned. */
  private void keepIfShort(IntList clause) {
    trail.orderForWatching(clause);
    if (clause.size() >= 2
        && clause.size() <= maxKeptSize
        && trail.levelOf(clause.get(0)) == trail.levelOf(clause.get(1))) {
      database.attach(clause, true);
      events.lemmaAdded(clause);
    }
  }

  /**
   * Goes back to where the clause derived from a conflict is unit, and propagates it.
   *
   * @param learns whether to keep the clause after the propagated literal is undone
   * @return false if the clause is empty
   */
  public boolean backjump(Conflict conflict, IntList clause, boolean learns) {
    if (clause.isEmpty()) {
      return false;
    }
    trail.orderForWatching(clause);
    assertFirst(clause, learns);
    if (conflict.isFromTheory()) {
      theoryLearnedClauses.add(learns ? 1 : 0);
      theoryBackjumps.add(trail.level() < conflict.checkedLevel() - 1 ? 1 : 0);
    }
    return true;
  }

  /** Goes back to the level of a clause's second literal, and makes its first literal true. */
  public void assertFirst(IntList clause, boolean learns) {
    events.derived(clause);
    int reason = learns ? learn(clause) : temporaryReason(clause);
    int conflictLevel = trail.levelOf(clause.get(0));
    int target = clause.size() == 1 ? 0 : trail.levelOf(clause.get(1));
    if (chronological.replacesJump(conflictLevel, target)) {
      backtracking.to(conflictLevel - 1);
      chronological.implyLate(clause, reason, target);
    } else {
      backtracking.to(target);
      trail.assign(clause.get(0), reason);
    }
  }

  private int temporaryReason(IntList clause) {
    return clause.size() == 1 ? Trail.DECISION : database.temporaryReason(clause);
  }

  private int learn(IntList clause) {
    learnedClauses.increment();
    learnedLiterals.add(clause.size());
    database.noteOccurrences(clause);
    events.learned(clause);
    sharing.exportClause(clause);
    int reason = clause.size() == 1 ? Trail.DECISION : database.attach(clause, true);
    restartPolicy.noteLearned(reason >= 0 ? database.glue(reason) : clause.size());
    return reason;
  }
}
