package dev.entente.optimiser;

import dev.entente.api.Answer;
import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.engine.Engine;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Infimum;
import dev.entente.api.theory.ObjectiveMinimisation;
import dev.entente.solver.series.Searches;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Minimises a term by assuming ever tighter bounds on it (Sebastiani and Tomasi, "Optimization
 * Modulo Theories with Linear Rational Costs").
 *
 * <p>Whenever the engine finds an assignment, a theory with {@link ObjectiveMinimisation} minimises
 * the term under that assignment. A <em>linear step</em> then asks the engine for any better model.
 * If there is none, the optimum is settled. Linear steps alone may gain very little each, so after
 * each come <em>probes</em>, which ask for a much better model, at the bound that {@link
 * ProbeBounds} proposes. A probe that is refuted raises the lower bound. Refuting a bound just
 * below the optimum can cost as much as the final proof, so a probe gets only a budget of work.
 */
final class BoundSearch implements ObjectiveSearch {
  /** A probe may do this much work, even if the searches before it have done none. */
  private static final long MIN_PROBE_WORK = 100_000;

  /** Otherwise a probe may do this percentage of the work that the objective has had so far. */
  private static final long PROBE_PERCENT = 20;

  /**
   * If no theory minimises, the models of a real or unbounded cost may improve forever. The search
   * gives up after this many of them.
   */
  private static final int MAX_UNAIDED_MODELS = 300;

  /** The first linear step that needs more work than this pauses to seek a lower bound. */
  private static final long HARD_STEP_WORK = 1_000_000;

  /** How many ever more distant bounds are then probed, until one is refuted. */
  private static final int DISTANT_PROBES = 5;

  private final Searches searches;
  private final Environment environment;
  private final Progress progress;
  private final Cost cost;
  private final List<Term> held;
  private final ProbeBounds bounds;
  private final Counter probes;
  private final long startWork;
  private int unaidedModels;
  private boolean hasSoughtLowerBound;

  BoundSearch(Searches searches, Progress progress, List<Term> held) {
    this.searches = searches;
    this.progress = progress;
    this.held = held;
    environment = searches.environment();
    cost = progress.cost;
    bounds = new ProbeBounds(progress);
    probes = environment.counter("optimiser.probes");
    startWork = environment.work();
  }

  @Override
  public Answer run() {
    return runUntil(Long.MAX_VALUE);
  }

  /** Runs, or goes on, but answers unknown once the work counter has passed a deadline. */
  Answer runUntil(long deadline) {
    Answer first = search(List.of(), Engine.UNLIMITED);
    if (first != Answer.SAT) {
      return first;
    }
    while (!isSettled()) {
      if (unaidedModels >= MAX_UNAIDED_MODELS
          || environment.work() >= deadline
          || !takeLinearStep(deadline)) {
        return Answer.UNKNOWN;
      }
      boolean succeeded = true;
      while (succeeded && !isSettled() && unaidedModels < MAX_UNAIDED_MODELS) {
        succeeded = probe(bounds.next(unaidedModels > 0));
      }
    }
    return Answer.SAT;
  }

  /** Whether the optimum is known, which it also is once a model has reached the lower bound. */
  private boolean isSettled() {
    if (!progress.isFinished() && progress.costOfModel().equals(progress.lower())) {
      progress.finish();
    }
    return progress.isFinished();
  }

  /** Asks for a model that beats all those known or approached. Returns false if undecided. */
  private boolean takeLinearStep(long deadline) {
    Rational upper = progress.upper();
    Term better = progress.isUpperAttained() ? cost.below(upper) : cost.atMost(upper);
    long remaining = deadline == Long.MAX_VALUE ? Engine.UNLIMITED : deadline - environment.work();
    Answer answer = search(List.of(better), hasSoughtLowerBound ? remaining : HARD_STEP_WORK);
    if (answer == Answer.UNSAT) {
      progress.finish();
    } else if (answer == Answer.UNKNOWN && !hasSoughtLowerBound) {
      seekLowerBound();
      return true;
    }
    return answer != Answer.UNKNOWN;
  }

  /** A lower bound may spare the final proof, and tells a user who stops how good the model is. */
  private void seekLowerBound() {
    hasSoughtLowerBound = true;
    Term number = cost.number();
    Rational bound =
        number == null ? null : OneMachineBound.of(number, searches.formulas(), environment);
    if (bound != null) {
      progress.raiseLower(cost.isDiscrete() ? bound.ceiling() : bound);
    }
    for (int i = 0; i < DISTANT_PROBES && progress.lower() == null && !isSettled(); i++) {
      probe(bounds.distant(i));
    }
  }

  /** Asks for a model within a bound, if there is a bound, and tells whether one was found. */
  private boolean probe(@Nullable Rational bound) {
    if (bound == null) {
      return false;
    }
    probes.increment();
    long budget = MIN_PROBE_WORK + (environment.work() - startWork) / 100 * PROBE_PERCENT;
    Answer answer = search(List.of(cost.atMost(bound)), budget);
    if (answer == Answer.UNSAT) {
      progress.raiseLower(cost.isDiscrete() ? bound.add(Rational.ONE) : bound);
    } else if (answer == Answer.UNKNOWN) {
      bounds.noteUndecided(bound);
    }
    return answer == Answer.SAT;
  }

  /** Searches under some bounds, and records the model and what the theory has made of it. */
  private Answer search(List<Term> bound, long budget) {
    List<Term> assumptions = new ArrayList<>(held);
    assumptions.addAll(bound);
    Answer answer = searches.minimise(cost.number(), assumptions, budget);
    if (answer != Answer.SAT) {
      return answer;
    }
    progress.offer(searches.model());
    Optional<Infimum> infimum = searches.infimum();
    if (infimum.isEmpty()) {
      unaidedModels += cost.isDiscrete() && progress.lower() != null ? 0 : 1;
    } else if (infimum.get().value().isEmpty()) {
      progress.finishUnbounded();
    } else {
      progress.approach(infimum.get().value().get());
    }
    bounds.noteImprovement();
    return answer;
  }

  @Override
  public List<Term> asGoodAsBestModel() {
    return List.of(cost.atMost(progress.costOfModel()));
  }
}
