package dev.entente.api.engine;

import dev.entente.api.kit.IntList;

/**
 * Where an engine that {@link EngineFactory#justifies justifies} its answers records the clauses
 * that it gets from the theory, and those that it derives. The solver records the clauses that it
 * adds itself. The log copies each list. Only Entente implements this interface.
 *
 * <p>The engine names no premises. Each derived clause must follow from the earlier clauses by
 * reverse unit propagation: if all its literals are false, unit propagation finds a conflict. When
 * the engine answers unsat, the same must hold of the clause that negates the failed assumptions.
 */
public interface ClauseLog {
  /**
   * A clause that is valid in the theory: a lemma, or the explanation of a literal that the theory
   * has propagated at level 0. It must be whole, with its literals that are false at level 0.
   */
  void lemma(IntList clause);

  /**
   * Like a {@link #lemma}, but of use only until the next explanation of its first literal's
   * variable.
   */
  void explanation(IntList clause);

  /** Like a {@link #lemma}, but of use only until the theory's next conflict. */
  void conflict(IntList clause);

  /** A clause that follows from the earlier clauses by reverse unit propagation. */
  void derived(IntList clause);

  /** A derived clause is of no further use. Saying so is optional, and speeds up the trimming. */
  void forgotten(IntList clause);
}
