package dev.entente.api.engine;

import dev.entente.api.Answer;
import dev.entente.api.term.Term;

/**
 * Observes each step of a search. The steps are named after the rules of Abstract DPLL Modulo
 * Theories (Nieuwenhuis, Oliveras and Tinelli). Attach the listener to a solver as a {@link
 * dev.entente.api.Environment#hook hook}. It runs on the solver's thread, and may keep the arrays
 * that it gets. A solver without a listener does no extra work.
 *
 * <p>Each literal that gets a value is reported once, in order. When a later step reports a clause
 * again, repeated literals and literals that are false at level 0 may be missing. A theory's
 * clauses are reported whole, and each of its propagations is explained at once; so a search with a
 * listener may differ from a search without. An {@link InputListener} observes where the clauses
 * come from.
 */
public interface SearchListener {
  /** A new engine starts, without variables or clauses. Earlier literals mean nothing to it. */
  default void started() {}

  /** A new variable, given by its positive literal, stands for an atom. */
  default void atomAdded(int literal, Term atom) {}

  /** The solver added a clause: of the input, or one that defines a new variable. */
  default void clauseAdded(int[] clause) {}

  /** T-Learn: a valid clause is added. It is a lemma, or a conflict or explanation that is kept. */
  default void lemmaAdded(int[] clause) {}

  /** Decide: a literal opens a new level. Assumptions are decided first, even if already true. */
  default void decided(int literal) {}

  /**
   * Propagate: every other literal of the clause is false. The first such call after a conflict
   * completes the backjump; its clause follows from the conflict, and need not have been learned.
   */
  default void propagated(int literal, int[] clause) {}

  /**
   * T-Propagate: every other literal of the clause is false, and the clause is valid in the theory.
   */
  default void theoryPropagated(int literal, int[] clause) {}

  /** Conflict: every literal of the clause is false. */
  default void conflict(int[] clause) {}

  /** T-Conflict: every literal of the clause is false, and the clause is valid in the theory. */
  default void theoryConflict(int[] clause) {}

  /** Explain: the conflict is resolved with the clause that implied the literal. */
  default void explained(int literal, int[] clause) {}

  /** Learn: the conflict has been resolved, and then perhaps minimised, down to this clause. */
  default void learned(int[] clause) {}

  /**
   * The levels above the given one are undone: after a conflict, to restart, or for a new clause.
   */
  default void backjumped(int level) {}

  /** Forget: a learned clause is dropped. */
  default void forgot(int[] clause) {}

  /** Restart: the decisions are about to be undone, except those that would be made again. */
  default void restarted() {}

  /** The search ends: if the answer is unsat, by Fail or because an assumption is false. */
  default void finished(Answer answer) {}
}
