package dev.entente.api.engine;

import dev.entente.api.Answer;
import dev.entente.api.term.Term;
import dev.entente.api.theory.ModelBuilder;
import java.util.Optional;

/**
 * Searches for an assignment that satisfies a growing set of clauses and is consistent in a theory.
 * Clauses are never removed. To support push and pop, the solver adds a guard literal to the
 * clauses of each scope, and assumes the guard while the scope is open.
 *
 * <p>Variables, atoms and clauses may be added between checks, and from within {@link
 * EngineContext#literal} during one. Any addition invalidates the results of the last check.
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
   * Says whether the search must give the variable of a literal a value. A new variable is needed.
   * A variable that is not needed occurs only in clauses that are permanently satisfied, or that
   * define variables which are not needed either. An engine may ignore this.
   */
  default void setNeeded(int literal, boolean needed) {}

  /**
   * Has later searches exchange learned clauses, in the place of any earlier exchange. An engine
   * that learns no clauses over its own variables may ignore this.
   */
  default void setClauseExchange(ClauseExchange exchange) {}

  /**
   * Searches for an assignment in which the assumptions hold.
   *
   * <p>The answer is {@link Answer#UNKNOWN} when the budget runs out, the context says to stop or
   * the theory gives up. Another call then resumes, with what has been learned.
   *
   * @param budget the most {@link dev.entente.api.Environment#work work} to do, roughly
   */
  Answer solve(int[] assumptions, long budget);

  /**
   * After a search has run out of budget: whether the search is making good progress, by a measure
   * that is the same in every run. An engine that {@link EngineFactory#assists assists} gets a far
   * greater share of the work while this is true.
   */
  default boolean isPromising() {
    return false;
  }

  /**
   * After {@link Answer#UNSAT}: assumptions that together contradict the clauses. The array may be
   * empty. The caller must not change the array.
   */
  int[] failedAssumptions();

  /** After {@link Answer#SAT}: whether the literal is true in the assignment. */
  boolean isTrue(int literal);

  /** After {@link Answer#SAT}: describes values for the terms of the atoms. */
  void buildModel(ModelBuilder model);

  /**
   * After {@link Answer#SAT}: an optional ability of whatever holds the model, such as a theory's
   * {@link dev.entente.api.theory.ObjectiveMinimisation}. By default there is none.
   */
  default <C> Optional<C> capability(Class<C> type) {
    return Optional.empty();
  }
}
