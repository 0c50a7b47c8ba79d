package dev.entente.dpll;

import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.kit.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Gets the search out of a conflict: it finds a clause that the trail falsifies, keeps it if it
 * may, goes back to where the clause is unit, and assigns that literal.
 */
final class Recovery {
  private final Trail trail;
  private final ClauseDatabase database;
  private final ClauseQueue queue;
  private final Reasons reasons;
  private final ConflictAnalysis analysis;
  private final Backtracking backtracking;
  private final Restarts restarts;
  private final Progress progress;
  private final @Nullable SearchListener listener;
  private final boolean jumpsFromTheory;
  private final boolean learnsFromTheory;
  private final IntList decisions = new IntList();

  Recovery(
      Trail trail,
      ClauseDatabase database,
      ClauseQueue queue,
      Reasons reasons,
      ConflictAnalysis analysis,
      Backtracking backtracking,
      Restarts restarts,
      Progress progress,
      Environment environment) {
    this.trail = trail;
    this.database = database;
    this.queue = queue;
    this.reasons = reasons;
    this.analysis = analysis;
    this.backtracking = backtracking;
    this.restarts = restarts;
    this.progress = progress;
    listener = environment.hook(SearchListener.class).orElse(null);
    jumpsFromTheory = environment.options().get(Techniques.THEORY_BACKJUMPING);
    learnsFromTheory = environment.options().get(Techniques.THEORY_LEARNING);
  }

  /**
   * Recovers from a false clause.
   *
   * @param ofTheory whether the clause negates a conflict set
   * @param seenLevel the last level that whoever found the conflict has seen
   * @return false if there is no way out
   */
  boolean from(
      IntList conflict,
      boolean ofTheory,
      int seenLevel,
      SearchPolicy.Learning learning,
      boolean minimises) {
    database.orderForWatching(conflict);
    int level = conflict.isEmpty() ? 0 : trail.levelOf(conflict.get(0));
    if (!jumpsFromTheory && (ofTheory || !learnsFromTheory)) {
      // A new lemma may have been false for several levels. Its watches would never notice that it
      // still is, so the flip must undo one of its literals.
      return flipLastDecision(conflict, ofTheory ? seenLevel : level);
    }
    IntList clause =
        level > 0 && learning == SearchPolicy.Learning.FIRST_UIP
            ? analysis.firstUip(conflict, level, minimises)
            : analysis.decisions(conflict);
    boolean restsOnTheory = reasons.usedTemporary() || ofTheory;
    if (clause.isEmpty()) {
      return false;
    }
    database.orderForWatching(clause);
    boolean keeps = learning != SearchPolicy.Learning.NONE && (learnsFromTheory || !restsOnTheory);
    assertFirst(clause, keeps ? learn(clause) : temporaryReason(clause));
    if (ofTheory) {
      progress.theoryLearnedClauses.add(keeps ? 1 : 0);
      progress.theoryBackjumps.add(trail.level() < seenLevel - 1 ? 1 : 0);
    }
    return true;
  }

  /** Chronological backtracking, which blames every decision. */
  private boolean flipLastDecision(IntList conflict, int seenLevel) {
    if (learnsFromTheory) {
      progress.theoryLearnedClauses.increment();
      queue.add(conflict.toArray(), true);
      if (listener != null) {
        listener.lemmaAdded(conflict.toArray());
      }
    }
    analysis.decisions(conflict); // For the activities and the listener.
    decisions.clear();
    for (int level = seenLevel; level > 0; level--) {
      int position = trail.endOf(level - 1);
      if (position < trail.endOf(level)
          && trail.reasonOf(trail.literal(position)) == Trail.DECISION) {
        decisions.add(Literals.negate(trail.literal(position)));
      }
    }
    if (decisions.isEmpty()) {
      return false;
    }
    assertFirst(decisions, temporaryReason(decisions));
    return true;
  }

  private void assertFirst(IntList clause, int reason) {
    backtracking.to(clause.size() == 1 ? 0 : trail.levelOf(clause.get(1)));
    trail.assign(clause.get(0), reason);
  }

  private int temporaryReason(IntList clause) {
    return clause.size() == 1 ? Trail.DECISION : database.temporaryReason(clause);
  }

  private int learn(IntList clause) {
    progress.learnedClauses.increment();
    progress.learnedLiterals.add(clause.size());
    database.noteOccurrences(clause);
    if (listener != null) {
      listener.learned(clause.toArray());
    }
    int reason = clause.size() == 1 ? Trail.DECISION : database.attach(clause, true);
    restarts.noteConflict(reason >= 0 ? database.glue(reason) : clause.size());
    return reason;
  }
}
