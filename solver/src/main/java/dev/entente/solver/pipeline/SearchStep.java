package dev.entente.solver.pipeline;

import dev.entente.api.Answer;

/**
 * The search that a {@link Worker} runs once the engine has all the clauses of a check. There are
 * three: the {@link #PLAIN plain} search, one that shares learned clauses with other threads, and
 * one that splits the problem into cases (cubes).
 *
 * <p>The step is run again, on a new {@link Check}, if a lemma turns out to need other theories.
 */
public interface SearchStep {
  /** Searches until there is an answer or a limit is reached. */
  SearchStep PLAIN =
      new SearchStep() {
        @Override
        public Answer run(Check check) {
          return check.solve();
        }
      };

  /** Runs the search. An answer other than unknown must come from {@link Check#solve}. */
  Answer run(Check check);

  /** Whether preprocessing must keep every model, which rules out symmetry breaking. */
  default boolean needsEveryModel() {
    return false;
  }
}
