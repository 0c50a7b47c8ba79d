package dev.entente.testkit;

import dev.entente.api.Answer;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.term.Term;
import java.util.List;
import java.util.Optional;

/**
 * Runs a problem on several solvers, and fails the test if one throws or is shown to be wrong. An
 * answer of sat comes with a checked model, so it needs no second opinion. An answer of unsat is
 * wrong if another solver finds a model, of the problem or of the core.
 */
final class Comparison {
  private final List<SolverSetup> tested;
  private final Optional<SolverSetup> reference;
  private int decided;
  private int undecided;

  /** Compares the tested solvers with one another, and has their cores solved by the reference. */
  Comparison(List<SolverSetup> tested, Optional<SolverSetup> reference) {
    this.tested = tested;
    this.reference = reference;
  }

  /** How many checks the tested solvers have answered with sat or unsat. */
  int decided() {
    return decided;
  }

  /** How many checks they have left open, at the work limit or for a term that no theory covers. */
  int undecided() {
    return undecided;
  }

  /** Fails with the script of the problem, less the steps that the failure does not need. */
  void verify(Problem problem) {
    Optional<AssertionError> error = findError(problem);
    if (error.isEmpty()) {
      return;
    }
    Problem smallest = problem;
    for (int i = problem.steps().size() - 1; i >= 0 && !problem.hasExpectedAnswers(); i--) {
      if (!(smallest.steps().get(i) instanceof Problem.Scope)) {
        Optional<AssertionError> remaining = findError(smallest.without(i));
        if (remaining.isPresent()) {
          smallest = smallest.without(i);
          error = remaining;
        }
      }
    }
    throw error.orElseThrow();
  }

  private Optional<AssertionError> findError(Problem problem) {
    List<ProblemRun> runs = tested.stream().map(setup -> new ProblemRun(setup, problem)).toList();
    return runs.stream()
        .flatMap(run -> findFault(run, runs, problem).map(run::error).stream())
        .findFirst();
  }

  private Optional<String> findFault(ProblemRun run, List<ProblemRun> all, Problem problem) {
    Throwable failure = run.failure().orElse(null);
    boolean isRefusal = failure instanceof UnsupportedFeatureException;
    if (failure != null && (!isRefusal || problem.hasExpectedAnswers())) {
      return Optional.of("the solver throws " + failure);
    }
    int index = 0;
    for (Problem.Step step : problem.steps()) {
      if (step instanceof Problem.Check check) {
        Optional<String> fault = findFault(index, check.expected(), run, all);
        index++;
        if (fault.isPresent()) {
          return Optional.of("check " + index + " " + fault.get());
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> findFault(
      int check, Answer expected, ProblemRun run, List<ProblemRun> all) {
    ProblemRun.Outcome outcome = run.outcome(check);
    if (outcome.answer() == Answer.UNKNOWN) {
      undecided++;
    } else {
      decided++;
    }
    if (expected != Answer.UNKNOWN && outcome.answer() != expected) {
      return Optional.of("answers " + outcome.answer() + " in the place of " + expected);
    }
    if (outcome.answer() != Answer.UNSAT) {
      return Optional.empty();
    }
    if (all.stream().anyMatch(other -> other.outcome(check).answer() == Answer.SAT)) {
      return Optional.of("answers unsat, but another combination finds a model");
    }
    Problem core = Problem.EMPTY.asserting(outcome.core().toArray(Term[]::new)).check();
    return reference
        .filter(setup -> new ProblemRun(setup, core).outcome(0).answer() == Answer.SAT)
        .map(
            setup ->
                "answers unsat, but %s finds a model of its core %s"
                    .formatted(setup.name(), outcome.core()));
  }
}
