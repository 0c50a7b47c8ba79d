package dev.entente.dpll.learning;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.dpll.assignment.Trail;
import dev.entente.dpll.assignment.VariableOrder;
import dev.entente.dpll.clauses.ClauseDatabase;
import dev.entente.dpll.clauses.ClauseQueue;
import dev.entente.dpll.clauses.Conflict;
import dev.entente.dpll.clauses.EliminatedVariables;
import dev.entente.dpll.theory.TheoryLink;

/**
 * Adds the clauses of the input and the theory's lemmas to the search. A lemma can arrive at any
 * decision level, and may be unit or false by then. Insertion chooses the two literals that unit
 * propagation is to watch, and propagates the clause or reports it as a conflict, so that the
 * invariant of unit propagation holds again.
 */
public final class ClauseInsertion {
  private final Trail trail;
  private final VariableOrder order;
  private final ClauseDatabase database;
  private final ClauseQueue queue;
  private final EliminatedVariables eliminated;
  private final TheoryLink theory;
  private final Backtracking backtracking;
  private final Conflict conflict;

  /** The clause that is being inserted. */
  private final IntList clause = new IntList();

  public ClauseInsertion(
      Trail trail,
      VariableOrder order,
      ClauseDatabase database,
      ClauseQueue queue,
      EliminatedVariables eliminated,
      TheoryLink theory,
      Backtracking backtracking,
      Conflict conflict) {
    this.trail = trail;
    this.order = order;
    this.database = database;
    this.queue = queue;
    this.eliminated = eliminated;
    this.theory = theory;
    this.backtracking = backtracking;
    this.conflict = conflict;
  }

  /** Adds a clause that is not a lemma, during a search: it waits for {@link #insertQueued}. */
  public void queueInput(int[] literals) {
    database.noteInput(literals);
    queue.add(literals, false);
  }

  /** Adds a clause between searches. Returns false if the clause is false at level 0. */
  public boolean insertInput(int[] literals) {
    database.noteInput(literals);
    backtracking.to(0);
    theory.noteInputClause(literals);
    clause.clear();
    for (int literal : literals) {
      clause.add(literal);
    }
    return insert(false);
  }

  /**
   * At level 0: adds a clause that inprocessing has derived, in the place of irredundant clauses.
   * Returns false if the clause is false.
   */
  public boolean insertDerived(IntList literals) {
    clause.clear();
    clause.addAll(literals);
    return insert(false);
  }

  /** Like {@link #insertDerived}, for a clause in the place of a learned one of the given glue. */
  public boolean insertShortened(IntList literals, int glue) {
    int offset = database.arena().end();
    clause.clear();
    clause.addAll(literals);
    boolean consistent = insert(true);
    if (database.arena().end() > offset) {
      database.inheritGlue(offset, glue);
    }
    return consistent;
  }

  /** Adds the queued clauses. Stops and returns false at the first that is a conflict. */
  public boolean insertQueued() {
    while (!queue.isEmpty()) {
      boolean hint = queue.remove(clause);
      for (int i = 0; i < clause.size() && !hint; i++) {
        // A full check may rely on a value for every variable of a lemma.
        order.setAlwaysNeeded(Literals.variable(clause.get(i)));
        theory.noteLemmaLiteral(clause.get(i));
      }
      if (!insert(hint)) {
        return false;
      }
    }
    if (theory.lacksWithheldLiterals()) {
      backtracking.to(0);
      theory.assumeWithheldLiterals();
    }
    return true;
  }

  /**
   * Attaches the clause, and propagates it if it is unit. A clause that would have been unit at a
   * lower level propagates at the current level, since going back would undo too much work.
   *
   * @return false if the clause is false, and has been recorded as the conflict
   */
  private boolean insert(boolean learned) {
    if (learned && eliminated.containsAny(clause)) {
      return true; // A clause that may be forgotten is not worth restoring a variable.
    }
    eliminated.restoreVariablesOf(clause);
    database.noteOccurrences(clause);
    if (!dropRedundantLiterals()) {
      return true;
    }
    if (clause.size() == 1) {
      backtracking.to(0);
      trail.assign(clause.get(0), Trail.DECISION);
      return true;
    }
    if (!clause.isEmpty()) {
      trail.orderForWatching(clause);
      int reason = database.attach(clause, learned);
      int first = clause.get(0);
      int second = clause.get(1);
      if (trail.isFalse(first) && trail.levelOf(first) > trail.levelOf(second)) {
        backtracking.to(trail.levelOf(second));
      }
      if (!trail.isAssigned(first) && trail.isFalse(second)) {
        trail.assign(first, reason);
      }
      if (!trail.isFalse(first)) {
        return true;
      }
    }
    conflict.startBoolean().addAll(clause);
    return false;
  }

  /**
   * Drops repeated literals, and literals that are false at level 0.
   *
   * @return false if the whole clause is redundant: a tautology, or true at level 0
   */
  private boolean dropRedundantLiterals() {
    clause.sort();
    int kept = 0;
    int previous = Literals.NONE;
    for (int i = 0; i < clause.size(); i++) {
      int literal = clause.get(i);
      if (trail.isFact(literal) || literal == Literals.negate(previous)) {
        return false;
      }
      if (literal != previous && !trail.isFact(Literals.negate(literal))) {
        clause.set(kept++, literal);
      }
      previous = literal;
    }
    clause.truncate(kept);
    return true;
  }
}
