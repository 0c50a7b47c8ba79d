package dev.entente.solver.pipeline;

import dev.entente.api.Answer;

/**
 * What a {@link Worker} does with a check once that is prepared. The step is run again, on a new
 * check, if a lemma turns out to need other theories.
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
