package dev.entente.solver.pipeline;

import dev.entente.api.Answer;
import dev.entente.api.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The search that a {@link Worker} runs once the engine has all the clauses of a check. There are
 * four: the {@link #PLAIN plain} search, one that shares learned clauses with other threads, one
 * that splits the problem into cases (cubes), and one of the many searches of an optimisation.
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

  /** Whether the last search was a part of the same check, so that no rebuild is wanted. */
  default boolean continuesLastSearch() {
    return false;
  }

  /** The number that the step may ask the theories to {@link Check#minimise minimise}, if any. */
  default @Nullable Term objective() {
    return null;
  }

  /** Terms whose symbols the model is to list, besides those of the assertions and assumptions. */
  default List<Term> listedTerms() {
    return List.of();
  }
}
