package dev.entente.solver.series;

import dev.entente.api.Answer;
import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import java.util.List;

/**
 * Answers one check by any number of searches, as an optimisation does. The searches run on one
 * thread and one engine, so each keeps what the earlier ones have learned. The limits of one check
 * hold for all of them together.
 */
public interface SearchSeries {
  /** Terms whose symbols every model is to list, besides those of the assertions. */
  List<Term> listedTerms();

  /**
   * Runs the searches. The answer may be unsat only if the last search was unsat, and had no
   * assumptions of the series' own.
   */
  Answer run(Searches searches);

  /** The model to report, whatever the answer was; the empty model if there is none. */
  Model model();
}
