package dev.entente.solver.series;

import dev.entente.api.Answer;
import dev.entente.api.term.Term;
import dev.entente.solver.Limit;
import dev.entente.solver.Solver;
import dev.entente.solver.pipeline.AssertionStack;
import dev.entente.solver.threads.Workers;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lets a {@link SearchSeries} answer a check of a {@link Solver}. It reaches the solver's parts by
 * being {@link Solver#attach attached}, so that the solver exports no method for the purpose.
 */
public final class SolverHost implements SeriesHost {
  private final Solver solver;
  private @Nullable Workers workers;
  private @Nullable AssertionStack stack;

  private SolverHost(Solver solver) {
    this.solver = solver;
  }

  /** A host for the checks of a solver, whose own checks stay as they are. */
  public static SolverHost of(Solver solver) {
    SolverHost host = new SolverHost(solver);
    solver.attach(host);
    return host;
  }

  /** Called by the solver's workers, when this is attached. */
  public void connect(Workers connected, AssertionStack assertions) {
    workers = connected;
    stack = assertions;
  }

  @Override
  public void requireDecidable(Term formula) {
    Objects.requireNonNull(workers).requireDecidable(formula);
  }

  @Override
  public boolean hasAllAssertions() {
    return true;
  }

  @Override
  public void onPop(Runnable undo) {
    Objects.requireNonNull(stack).onPop(undo);
  }

  @Override
  public Answer check(List<Term> assumptions, SearchSeries series) {
    return check(null, assumptions, series);
  }

  /** Runs a check by a series, within a limit for that check only, if one is given. */
  public Answer check(@Nullable Limit limit, List<Term> assumptions, SearchSeries series) {
    Workers running = Objects.requireNonNull(workers);
    running.answerBy(series);
    try {
      return limit == null ? solver.check(assumptions) : solver.check(limit, assumptions);
    } finally {
      running.answerBy(null);
    }
  }
}
