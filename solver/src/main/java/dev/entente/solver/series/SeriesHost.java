package dev.entente.solver.series;

import dev.entente.api.Answer;
import dev.entente.api.term.Term;
import java.util.List;

/** A solver or a running script, as the maker of a {@link SearchSeries} sees it. */
public interface SeriesHost {
  /**
   * Refuses a formula that would be refused as an assertion, and asserts nothing.
   *
   * @throws dev.entente.api.EntenteException with the reason
   */
  void requireDecidable(Term formula);

  /** Whether the checks see all that was asserted. A script goes on after a refused assertion. */
  boolean hasAllAssertions();

  /** Has an action run when the current scope is popped. The latest action runs first. */
  void onPop(Runnable undo);

  /** Runs a check by a series. Later queries, such as for the model or a core, refer to it. */
  Answer check(List<Term> assumptions, SearchSeries series);
}
