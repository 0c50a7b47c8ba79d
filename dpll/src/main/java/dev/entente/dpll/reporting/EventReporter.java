package dev.entente.dpll.reporting;

import dev.entente.api.Answer;
import dev.entente.api.Literals;
import dev.entente.api.engine.ClauseLog;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Term;
import dev.entente.dpll.assignment.Trail;
import dev.entente.dpll.clauses.ClauseDatabase;
import dev.entente.dpll.clauses.Conflict;
import dev.entente.dpll.theory.TheoryLink;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reports the steps of the search to the user's {@link SearchListener}. Without a listener each
 * method returns at once, and copies no clause.
 *
 * <p>Propagations are not reported from the inner loop. They are read off the trail afterwards,
 * each once, and always before the conflict or backjump that follows them.
 *
 * <p>It also gives the {@link ClauseLog} of a run with proofs the clauses that the search learns.
 */
public final class EventReporter {
  private final @Nullable SearchListener listener;
  private final @Nullable ClauseLog log;
  private final Trail trail;
  private final ClauseDatabase database;
  private final TheoryLink theory;
  private final IntList explanation = new IntList();

  /** By variable, the explanation that was reported with its last theory propagation. */
  private final Map<Integer, int[]> explanations = new HashMap<>(0);

  /** The position on the trail of the first literal that has not been reported. */
  private int head;

  /** The position of the first literal of level 0 that the log may lack a reason for. */
  private int logHead;

  public EventReporter(
      @Nullable SearchListener listener,
      @Nullable ClauseLog log,
      Trail trail,
      ClauseDatabase database,
      TheoryLink theory) {
    this.listener = listener;
    this.log = log;
    this.trail = trail;
    this.database = database;
    this.theory = theory;
  }

  /** Reports the propagated literals that are new on the trail. */
  public void propagations() {
    logFacts();
    for (; listener != null && head < trail.size(); head++) {
      int literal = trail.literal(head);
      int reason = trail.reasonOf(literal);
      if (reason == Trail.THEORY) {
        theory.explain(literal, explanation);
        explanations.put(Literals.variable(literal), explanation.toArray());
        listener.theoryPropagated(literal, explanation.toArray());
      } else if (reason != Trail.DECISION) {
        listener.propagated(literal, database.reasonClause(literal, reason));
      } else if (trail.levelOf(literal) == 0) {
        listener.propagated(literal, new int[] {literal});
      }
    }
  }

  /** Conflict analysis never asks why a literal of level 0 is true, but a proof does. */
  private void logFacts() {
    for (; log != null && logHead < trail.endOf(0); logHead++) {
      if (trail.reasonOf(trail.literal(logHead)) == Trail.THEORY) {
        theory.explain(trail.literal(logHead), explanation);
      }
    }
  }

  /** A clause follows from the conflict, whether or not it is learned. */
  public void derived(IntList clause) {
    if (log != null) {
      log.derived(clause);
    }
  }

  /**
   * Writes the explanation that was reported for a theory propagation. Conflict analysis must use
   * the same clause, and the theory might give another if it were asked again.
   *
   * @return false if there is no listener
   */
  public boolean recallExplanation(int literal, IntList clause) {
    if (listener == null) {
      return false;
    }
    clause.clear();
    for (int member : Objects.requireNonNull(explanations.get(Literals.variable(literal)))) {
      clause.add(member);
    }
    return true;
  }

  public void conflict(Conflict conflict) {
    logFacts();
    if (listener != null) {
      propagations();
      if (conflict.isFromTheory()) {
        listener.theoryConflict(conflict.clause().toArray());
      } else {
        listener.conflict(conflict.clause().toArray());
      }
    }
  }

  public void beforeBacktrack(int level) {
    if (listener != null) {
      propagations();
      listener.backjumped(level);
      head = Math.min(head, trail.endOf(level));
    }
  }

  public void atomAdded(int literal, Term atom) {
    if (listener != null) {
      listener.atomAdded(literal, atom);
    }
  }

  public void clauseAdded(int[] clause) {
    if (listener != null) {
      listener.clauseAdded(clause.clone());
    }
  }

  public void lemmaAdded(IntList clause) {
    derived(clause);
    if (listener != null) {
      listener.lemmaAdded(clause.toArray());
    }
  }

  public void decided(int literal) {
    if (listener != null) {
      listener.decided(literal);
    }
  }

  public void explained(int literal, int reason) {
    if (listener != null) {
      listener.explained(literal, database.reasonClause(literal, reason));
    }
  }

  public void learned(IntList clause) {
    if (listener != null) {
      listener.learned(clause.toArray());
    }
  }

  public void restarted() {
    if (listener != null) {
      listener.restarted();
    }
  }

  public void finished(Answer answer) {
    if (listener != null) {
      listener.finished(answer);
    }
  }
}
