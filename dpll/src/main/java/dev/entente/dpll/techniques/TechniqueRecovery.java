package dev.entente.dpll.techniques;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.kit.IntList;
import dev.entente.dpll.Techniques;
import dev.entente.dpll.assignment.Trail;
import dev.entente.dpll.clauses.ClauseQueue;
import dev.entente.dpll.clauses.Conflict;
import dev.entente.dpll.learning.Backjumping;
import dev.entente.dpll.learning.ConflictAnalysis;
import dev.entente.dpll.learning.ConflictRecovery;
import dev.entente.dpll.learning.ImplicationGraph;
import dev.entente.dpll.reporting.EventReporter;

/**
 * Gets the search out of a conflict when the options of {@link Techniques} have switched off
 * theory-driven backjumping or theory-driven learning, so that an experiment can show what they are
 * worth.
 *
 * <p>Without backjumping, a theory conflict flips the last decision, as in plain DPLL. Without
 * learning, a clause that was derived from a conflict set or an explanation is used for one
 * backjump and then dropped. Without both, every conflict flips the last decision.
 */
public final class TechniqueRecovery implements ConflictRecovery {
  private final Backjumping backjumping;
  private final Trail trail;
  private final ImplicationGraph graph;
  private final ConflictAnalysis analysis;
  private final ClauseQueue queue;
  private final EventReporter events;
  private final Counter theoryLearnedClauses;
  private final boolean jumpsFromTheory;
  private final boolean learnsFromTheory;
  private final IntList negatedDecisions = new IntList();

  public TechniqueRecovery(
      Backjumping backjumping,
      Trail trail,
      ImplicationGraph graph,
      ConflictAnalysis analysis,
      ClauseQueue queue,
      EventReporter events,
      Environment environment) {
    this.backjumping = backjumping;
    this.trail = trail;
    this.graph = graph;
    this.analysis = analysis;
    this.queue = queue;
    this.events = events;
    theoryLearnedClauses = environment.counter("dpll.theory_learned_clauses");
    jumpsFromTheory = environment.options().get(Techniques.THEORY_BACKJUMPING);
    learnsFromTheory = environment.options().get(Techniques.THEORY_LEARNING);
  }

  @Override
  public boolean recover(Conflict conflict, SearchPolicy.Learning learning, boolean minimises) {
    if (!jumpsFromTheory && (conflict.isFromTheory() || !learnsFromTheory)) {
      return flipLastDecision(conflict);
    }
    IntList clause = analysis.analyse(conflict.clause(), learning, minimises);
    boolean restsOnTheory = graph.usedTemporaryReason() || conflict.isFromTheory();
    boolean learns = learning != SearchPolicy.Learning.NONE && (learnsFromTheory || !restsOnTheory);
    return backjumping.backjump(conflict, clause, learns);
  }

  /** Chronological backtracking: takes all decisions for the cause of the conflict. */
  private boolean flipLastDecision(Conflict conflict) {
    IntList clause = conflict.clause();
    trail.orderForWatching(clause);
    // A new lemma may have been false for several levels. Its watches would never notice that it
    // still is, so the flip must undo one of its literals.
    int clauseLevel = clause.isEmpty() ? 0 : trail.levelOf(clause.get(0));
    int lastLevel = conflict.isFromTheory() ? conflict.checkedLevel() : clauseLevel;
    if (learnsFromTheory) {
      theoryLearnedClauses.increment();
      queue.add(clause.toArray(), true);
      events.lemmaAdded(clause);
    }
    analysis.negatedDecisions(clause); // Only to bump activities and to report the resolutions.
    negatedDecisions.clear();
    for (int level = lastLevel; level > 0; level--) {
      int position = trail.endOf(level - 1);
      if (position < trail.endOf(level)
          && trail.reasonOf(trail.literal(position)) == Trail.DECISION) {
        negatedDecisions.add(Literals.negate(trail.literal(position)));
      }
    }
    if (negatedDecisions.isEmpty()) {
      return false;
    }
    backjumping.assertFirst(negatedDecisions, false);
    return true;
  }
}
