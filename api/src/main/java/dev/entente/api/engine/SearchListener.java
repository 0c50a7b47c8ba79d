package dev.entente.api.engine;

import dev.entente.api.Answer;
import dev.entente.api.term.Term;

/**
 * Hears each step of a search, named as the rules of Abstract DPLL Modulo Theories are. Attach it
 * to a solver as a {@link dev.entente.api.Environment#hook hook}. It runs on the solver's thread,
 * and may keep the arrays that it gets. A solver without one pays nothing.
 */
public interface SearchListener {
  /** A new engine starts, without variables or clauses. Earlier literals mean nothing to it. */
  default void started() {}

  /** A new variable, given by its positive literal, stands for an atom. */
  default void atomAdded(int literal, Term atom) {}

  /** The solver added a clause: of the input, or one that defines a new variable. */
  default void clauseAdded(int[] clause) {}

  /** T-Learn: the theory added a valid clause. */
  default void lemmaAdded(int[] clause) {}

  /** Decide: a literal opens a new level. Assumptions are decided first. */
  default void decided(int literal) {}

  /** Propagate: every other literal of the clause is false. */
  default void propagated(int literal, int[] clause) {}

  /** T-Propagate: the theory entails the literal. */
  default void theoryPropagated(int literal) {}

  /** Conflict: every literal of the clause is false. */
  default void conflict(int[] clause) {}

  /** T-Conflict: every literal of the clause is false, and it is valid in the theory. */
  default void theoryConflict(int[] clause) {}

  /** Explain: the conflict is resolved with the clause that implied the literal. */
  default void explained(int literal, int[] clause) {}

  /** Learn: the conflict has been resolved down to this clause. */
  default void learned(int[] clause) {}

  /** Backjump: the levels above the given one are undone. */
  default void backjumped(int level) {}

  /** Forget: a learned clause is dropped. */
  default void forgot(int[] clause) {}

  /** Restart: the decisions are about to be undone. */
  default void restarted() {}

  /** The search ends: by Fail if the answer is unsat. */
  default void finished(Answer answer) {}
}
