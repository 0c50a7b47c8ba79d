package dev.entente.dpll.reporting;

import dev.entente.api.Answer;
import dev.entente.api.Literals;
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
 */
public final class EventReporter {
  private final @Nullable SearchListener listener;
  private final Trail trail;
  private final ClauseDatabase database;
  private final TheoryLink theory;
  private final IntList explanation = new IntList();

  /** By variable, the explanation that was reported with its last theory propagation. */
  private final Map<Integer, int[]> explanations = new HashMap<>(0);

  /** The position on the trail of the first literal that has not been reported. */
  private int head;

  public EventReporter(
      @Nullable SearchListener listener, Trail trail, ClauseDatabase database, TheoryLink theory) {
    this.listener = listener;
    this.trail = trail;
    this.database = database;
    this.theory = theory;
  }

  /** Reports the propagated literals that are new on the trail. */
  public void propagations() {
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
