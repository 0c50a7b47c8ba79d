package dev.entente.api.engine;

import dev.entente.api.Answer;
import dev.entente.api.term.Term;
import dev.entente.api.theory.ModelBuilder;

/**
 * Searches for an assignment that satisfies a growing set of clauses and is consistent in a theory.
 * Clauses are never taken back: a scope is a literal that its clauses carry and a check assumes.
 *
 * <p>Variables, atoms and clauses may be added between checks, and from within {@link
 * EngineContext#literal} during one. Adding any ends the validity of the last check's results.
 */
public interface Engine {
  /** The budget that never runs out. */
  long UNLIMITED = Long.MAX_VALUE;

  /** Makes a variable, and returns its positive {@link dev.entente.api.Literals literal}. */
  int newVariable();

  /**
   * Makes a variable that stands for an atom of the theory, and returns its positive literal.
   *
   * @throws dev.entente.api.UnsupportedFeatureException with the reason, from an engine that
   *     decides atoms by itself and cannot decide this one. The engine is not used again.
   */
  int newAtom(Term atom);

  /**
   * Adds a clause. It may repeat a literal, or hold one and its negation. The array is not kept.
   */
  void addClause(int... literals);

  /**
   * Says whether the search must give the variable of a literal a value; at first it must. A
   * variable that is not needed occurs only in clauses that are satisfied for good, or that define
   * variables which are not needed either. An engine may ignore this.
   */
  default void setNeeded(int literal, boolean needed) {}

  /**
   * Searches for an assignment in which the assumptions hold.
   *
   * <p>The answer is {@link Answer#UNKNOWN} when the budget is spent, the context says to stop or
   * the theory gives up. Another call then resumes, with what has been learned.
   *
   * @param budget the most {@link dev.entente.api.Environment#work work} to do, roughly
   */
  Answer solve(int[] assumptions, long budget);

  /**
   * After a search has spent its budget: whether it is going well, by a measure that is the same in
   * every run. An engine that {@link EngineFactory#assists assists} gets a far greater share of the
   * work while it says so.
   */
  default boolean isPromising() {
    return false;
  }

  /**
   * After {@link Answer#UNSAT}: assumptions that contradict the clauses; perhaps none. The caller
   * must not change the array.
   */
  int[] failedAssumptions();

  /** After {@link Answer#SAT}: whether the literal is true in the assignment. */
  boolean isTrue(int literal);

  /** After {@link Answer#SAT}: describes values for the terms of the atoms. */
  void buildModel(ModelBuilder model);
}
