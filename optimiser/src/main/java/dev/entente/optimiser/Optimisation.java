package dev.entente.optimiser;

import dev.entente.api.Answer;
import dev.entente.api.Counter;
import dev.entente.api.engine.Engine;
import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import dev.entente.solver.series.SearchSeries;
import dev.entente.solver.series.Searches;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One check with objectives. It optimises them in turn, and each starts from the best model of the
 * one before. If they are lexicographic, each leaves assumptions that keep later models as good for
 * it. Nothing is ever asserted, so the solver is left as it was, but for what it has learned.
 */
final class Optimisation implements SearchSeries {
  private final List<Objective> objectives;
  private final Priority priority;
  private final @Nullable Consumer<? super Optimum> listener;
  private final boolean isComplete;

  /** The objectives that have had their turn, or are having it. */
  private final List<Progress> started = new ArrayList<>();

  /** The best model of the latest objective; with no objective, any model. */
  private @Nullable Model latest;

  /**
   * Prepares a check.
   *
   * @param isComplete false if an objective or an assertion was refused. What the check finds is
   *     then about another problem, so it claims no optimum and no bound.
   */
  Optimisation(
      List<Objective> objectives,
      Priority priority,
      @Nullable Consumer<? super Optimum> listener,
      boolean isComplete) {
    this.objectives = objectives;
    this.priority = priority;
    this.listener = listener;
    this.isComplete = isComplete;
  }

  @Override
  public List<Term> listedTerms() {
    List<Term> terms = new ArrayList<>();
    for (Objective objective : objectives) {
      terms.add(objective.term());
    }
    return terms;
  }

  @Override
  public Answer run(Searches searches) {
    Answer answer = objectives.isEmpty() ? findAnyModel(searches) : optimiseEach(searches);
    return answer == Answer.SAT && !isComplete ? Answer.UNKNOWN : answer;
  }

  private Answer findAnyModel(Searches searches) {
    Answer answer = searches.search(List.of(), Engine.UNLIMITED);
    latest = answer == Answer.SAT ? searches.model() : null;
    return answer;
  }

  private Answer optimiseEach(Searches searches) {
    Counter improvements = searches.environment().counter("optimiser.improvements");
    List<Term> held = new ArrayList<>();
    Answer overall = Answer.SAT;
    for (Objective objective : objectives) {
      Progress progress = new Progress(objective, listener, improvements);
      started.add(progress);
      if (latest != null) {
        progress.offer(latest);
      }
      ObjectiveSearch search = SearchChoice.of(objective, searches, progress, held);
      Answer answer = search.run();
      latest = progress.model();
      if (answer == Answer.SAT && priority == Priority.LEXICOGRAPHIC) {
        held.addAll(search.asGoodAsBestModel());
      } else if (answer == Answer.UNKNOWN && priority == Priority.INDEPENDENT && latest != null) {
        overall = Answer.UNKNOWN; // The other objectives still get their bounds.
      } else if (answer != Answer.SAT) {
        return answer;
      }
    }
    return overall;
  }

  @Override
  public Model model() {
    boolean isOfFirst = priority == Priority.INDEPENDENT && !started.isEmpty();
    return Objects.requireNonNullElse(isOfFirst ? started.get(0).model() : latest, Model.EMPTY);
  }

  /** What is known of each objective, in order. */
  List<Optimum> optima() {
    List<Optimum> optima = new ArrayList<>();
    for (int i = 0; i < objectives.size(); i++) {
      Optimum optimum =
          isComplete && i < started.size()
              ? started.get(i).optimum()
              : Optimum.unknown(objectives.get(i));
      optima.add(priority == Priority.LEXICOGRAPHIC ? optimum.withModel(latest) : optimum);
    }
    return optima;
  }
}
