package dev.entente.optimiser;

import dev.entente.api.Answer;
import dev.entente.api.term.Term;
import java.util.List;

/**
 * Minimises the cost of one objective, and records what it finds in a {@link Progress}. All its
 * searches assume the <em>held</em> formulas, which keep earlier objectives at their optima.
 */
interface ObjectiveSearch {
  /** Answers sat if the optimum is settled, and unsat if there is no model at all. */
  Answer run();

  /** After sat: formulas that hold exactly in the models that cost no more than the best found. */
  List<Term> asGoodAsBestModel();
}
