package dev.entente.solver.series;

import dev.entente.api.Answer;
import dev.entente.api.Environment;
import dev.entente.api.engine.Engine;
import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Infimum;
import dev.entente.api.theory.ObjectiveMinimisation;
import dev.entente.solver.UnknownReason;
import dev.entente.solver.pipeline.AssertionStack;
import dev.entente.solver.pipeline.Check;
import dev.entente.solver.pipeline.SearchStep;
import dev.entente.solver.pipeline.Worker;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Runs the searches of one {@link SearchSeries} on a {@link Worker}, and gives the result of the
 * latest. Every search assumes what the check assumes, and whatever the series adds.
 */
public final class Searches {
  private final Worker worker;
  private final AssertionStack stack;
  private final List<Term> assumptions;
  private final List<Term> listedTerms;
  private boolean hasSearched;
  private boolean isStopped;
  private Optional<Infimum> infimum = Optional.empty();
  private List<List<Term>> softCores = List.of();

  private Searches(
      Worker worker, AssertionStack stack, List<Term> assumptions, List<Term> listedTerms) {
    this.worker = worker;
    this.stack = stack;
    this.assumptions = assumptions;
    this.listedTerms = listedTerms;
  }

  /** Has a series answer a check that has begun. After sat, the worker has the series' model. */
  public static Answer run(
      SearchSeries series, Worker worker, AssertionStack stack, List<Term> assumptions) {
    try {
      Answer answer = series.run(new Searches(worker, stack, assumptions, series.listedTerms()));
      if (answer == Answer.SAT) {
        worker.adopt(series.model());
      }
      return answer;
    } finally {
      worker.environment.endCheck();
    }
  }

  /** The assertions, and the assumptions of the check. */
  public List<Term> formulas() {
    List<Term> formulas = stack.formulas();
    formulas.addAll(assumptions);
    return formulas;
  }

  /** The options, the counters and the limits of the check. */
  public Environment environment() {
    return worker.environment;
  }

  /**
   * Searches under some more assumptions. Once a limit of the check is reached, every search
   * answers unknown.
   *
   * @param budget the most work to do, roughly
   */
  public Answer search(List<Term> more, long budget) {
    return run(more, new Step(null, 0, budget));
  }

  /**
   * Like {@link #search}, but after sat a theory with {@link ObjectiveMinimisation} improves the
   * model.
   *
   * @param objective the Int or Real term to minimise, or null for none
   */
  public Answer minimise(@Nullable Term objective, List<Term> more, long budget) {
    return run(more, new Step(objective, 0, budget));
  }

  /** Searches under hard and soft assumptions. After unsat there are {@link #softCores}. */
  public Answer searchForCores(List<Term> hard, List<Term> soft) {
    List<Term> more = new ArrayList<>(hard);
    more.addAll(soft);
    return run(more, new Step(null, soft.size(), Engine.UNLIMITED));
  }

  private Answer run(List<Term> more, Step step) {
    infimum = Optional.empty();
    softCores = List.of();
    if (isStopped) {
      return Answer.UNKNOWN;
    }
    List<Term> all = new ArrayList<>(assumptions);
    all.addAll(more);
    worker.forgetResult();
    Answer answer = worker.check(all, step);
    worker.environment.resumeCheck();
    hasSearched = true;
    isStopped = answer == Answer.UNKNOWN && worker.reason() != UnknownReason.INCOMPLETE;
    return answer;
  }

  /** After sat: the model. It stays valid during later searches. */
  public Model model() {
    return worker.model();
  }

  /** After sat: how small the objective can become in this assignment, if a theory could tell. */
  public Optional<Infimum> infimum() {
    return infimum;
  }

  /**
   * After unsat: assumptions that cannot hold together, among those of the check and the search.
   */
  public List<Term> core() {
    return worker.result().coreAssumptions();
  }

  /** After unsat: disjoint lists of soft assumptions, of which none can hold with the hard ones. */
  public List<List<Term>> softCores() {
    return softCores;
  }

  private final class Step implements SearchStep {
    private final @Nullable Term objective;
    private final int softCount;
    private final long budget;

    Step(@Nullable Term objective, int softCount, long budget) {
      this.softCount = softCount;
      this.objective = objective;
      this.budget = budget;
    }

    @Override
    public Answer run(Check check) {
      // A search that ends at once never asks whether to stop, and a series may have many such.
      Answer answer =
          hasSearched && worker.environment.shouldStop() ? Answer.UNKNOWN : check.solve(budget);
      if (answer == Answer.SAT && objective != null) {
        infimum = check.minimise();
      } else if (answer == Answer.UNSAT && softCount > 0) {
        softCores = check.disjointCores(softCount, worker.environment);
      }
      return answer;
    }

    @Override
    public boolean needsEveryModel() {
      return true;
    }

    @Override
    public boolean continuesLastSearch() {
      return hasSearched;
    }

    @Override
    public @Nullable Term objective() {
      return objective;
    }

    @Override
    public List<Term> listedTerms() {
      return listedTerms;
    }
  }
}
