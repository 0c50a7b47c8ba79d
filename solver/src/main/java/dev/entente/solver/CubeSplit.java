package dev.entente.solver;

import dev.entente.api.term.Term;
import java.util.List;

/**
 * The cubes into which {@link Solver#searchAndSplit} has divided a problem, and what its search has
 * learned. It is immutable. Only the solver implements this interface, which may gain methods.
 */
public interface CubeSplit {
  /** Conjunctions of literals. Every model of the assertions satisfies exactly one of them. */
  List<List<Term>> cubes();

  /**
   * Short disjunctions of formulas, oldest first. Every model of the assertions satisfies them all,
   * so the solver of a cube may assert them, and need not learn them again.
   */
  List<List<Term>> learnedClauses();
}
