package dev.entente.dpll.learning;

import dev.entente.api.kit.IntList;
import dev.entente.dpll.assignment.Trail;
import dev.entente.dpll.clauses.ClauseArena;
import dev.entente.dpll.clauses.ClauseDatabase;
import dev.entente.dpll.reporting.EventReporter;
import dev.entente.dpll.theory.TheoryLink;

/**
 * The implication graph: for each propagated literal, the false literals of the clause that implied
 * it. A literal that the theory propagated has no such clause at first. The theory explains it when
 * conflict analysis first asks, and the explanation becomes its reason (lazy explanation).
 */
public final class ImplicationGraph {
  private final Trail trail;
  private final ClauseArena arena;
  private final ClauseDatabase database;
  private final TheoryLink theory;
  private final EventReporter events;
  private final int maxKeptSize;
  private final IntList explanation = new IntList();
  private boolean usedTemporaryReason;

  /** Explanations of at most the given size may be kept as learned clauses. */
  public ImplicationGraph(
      Trail trail,
      ClauseDatabase database,
      TheoryLink theory,
      EventReporter events,
      int maxKeptSize) {
    this.trail = trail;
    this.arena = database.arena();
    this.database = database;
    this.theory = theory;
    this.events = events;
    this.maxKeptSize = maxKeptSize;
  }

  /**
   * The reason of a propagated literal, as a clause.
   *
   * @param mayKeep whether a short explanation is to stay after the literal is undone
   */
  int reasonOf(int literal, boolean mayKeep) {
    int reason = trail.reasonOf(literal);
    if (reason == Trail.THEORY) {
      reason = explain(literal, mayKeep);
      trail.setReason(literal, reason);
    }
    usedTemporaryReason |= maxKeptSize == 0 && reason >= 0 && arena.isGarbage(reason);
    return reason;
  }

  private int explain(int literal, boolean mayKeep) {
    if (!events.recallExplanation(literal, explanation)) {
      theory.explain(literal, explanation);
    }
    if (!mayKeep || explanation.size() < 2 || explanation.size() > maxKeptSize) {
      return database.temporaryReason(explanation);
    }
    trail.orderForWatching(explanation);
    events.lemmaAdded(explanation);
    return database.attach(explanation, true);
  }

  /** How many false literals a reason has. */
  int size(int reason) {
    return Trail.isBinary(reason) ? 1 : arena.size(reason) - 1;
  }

  /** One of the false literals of a reason. */
  int literal(int reason, int index) {
    return Trail.isBinary(reason) ? Trail.otherLiteral(reason) : arena.literal(reason, index + 1);
  }

  /**
   * Whether conflict analysis has used a temporary reason, such as an explanation, since the last
   * call of this method. This is tracked only if no explanations are kept.
   */
  public boolean usedTemporaryReason() {
    boolean used = usedTemporaryReason;
    usedTemporaryReason = false;
    return used;
  }
}
