package dev.entente.api.engine;

import dev.entente.api.Answer;

/**
 * Steers a clause-learning engine. Each default method keeps the engine's own behaviour. A
 * combination offers a policy as a {@link dev.entente.api.theory.TheorySolver#capability
 * capability} of its solver. A policy that the user attaches as a {@link
 * dev.entente.api.Environment#hook hook} takes its place.
 */
public interface SearchPolicy {
  /** From {@link #decide}: let the engine choose. */
  int ENGINE_DECIDES = -1;

  /**
   * From {@link #decide}: treat the assignment as complete, and check it in full. The policy
   * guarantees that the assignment satisfies every clause.
   */
  int COMPLETE = -2;

  /** What is learned from a conflict. */
  enum Learning {
    /**
     * The clause of the first unique implication point: the first resolvent with just one literal
     * of the last level.
     */
    FIRST_UIP,
    /** The clause of the decisions that led to the conflict, and of nothing else. */
    LAST_UIP,
    /** Nothing: the last decision that led to the conflict is flipped, and the reason forgotten. */
    NONE
  }

  /** An unassigned literal to decide next, {@link #ENGINE_DECIDES} or {@link #COMPLETE}. */
  default int decide(SearchState state) {
    return ENGINE_DECIDES;
  }

  /**
   * Whether to check the theory now, when propagation has ended and a decision would follow. The
   * engine checks anyway at level 0, at a level where it has checked before, and at the end.
   */
  default boolean prunesEarly(SearchState state) {
    return true;
  }

  /** What to learn from a conflict. Asked once for each conflict, before anything is undone. */
  default Learning learning(SearchState state) {
    return Learning.FIRST_UIP;
  }

  /** Whether the engine may keep short conflict sets and explanations as clauses. Asked once. */
  default boolean keepsTheoryClauses() {
    return true;
  }

  /** Whether the engine may restart. */
  default boolean restarts() {
    return true;
  }

  /** Whether the engine may forget learned clauses. */
  default boolean forgets() {
    return true;
  }

  /** Whether the engine may drop redundant literals from the clauses that it learns. */
  default boolean minimises() {
    return true;
  }

  /** Called when a search has ended. */
  default void afterSearch(Answer answer) {}
}
