package dev.entente.testkit;

import dev.entente.api.Answer;
import dev.entente.api.term.Term;
import dev.entente.solver.Solver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Runs one solver on a {@link Problem}. It keeps the answers and unsat cores for comparison with
 * other solvers, and an SMT-LIB script of the run to show if the test fails.
 */
final class ProblemRun {
  /**
   * The outcome of a check.
   *
   * @param core after unsat, the formulas that the solver says cannot hold together
   */
  record Outcome(Answer answer, List<Term> core) {}

  private final SolverSetup setup;
  private final List<Outcome> outcomes = new ArrayList<>();
  private final StringBuilder script = new StringBuilder();
  private final Map<String, Term> tracked = new HashMap<>();

  /** The untracked assertions of each open scope, and of none. */
  private final Deque<List<Term>> untracked = new ArrayDeque<>(List.of(new ArrayList<>()));

  private @Nullable Throwable failure;

  /** Runs the problem to its end, or to the first exception. */
  ProblemRun(SolverSetup setup, Problem problem) {
    this.setup = setup;
    Solver solver = setup.newSolver().logTo(script);
    try {
      problem.steps().forEach(step -> run(step, solver));
    } catch (RuntimeException | AssertionError thrown) {
      failure = thrown;
    }
  }

  private void run(Problem.Step step, Solver solver) {
    if (step instanceof Problem.Check check) {
      Answer answer = solver.check(check.assumptions());
      outcomes.add(new Outcome(answer, answer == Answer.UNSAT ? core(solver) : List.of()));
    } else if (step instanceof Problem.Assertion assertion) {
      add(assertion, solver);
    } else if (step == Problem.Scope.PUSH) {
      solver.push();
      untracked.addLast(new ArrayList<>());
    } else {
      solver.pop();
      untracked.removeLast();
    }
  }

  private void add(Problem.Assertion assertion, Solver solver) {
    if (assertion.tracked()) {
      String name = "assertion" + tracked.size();
      tracked.put(name, assertion.formula());
      solver.add(name, assertion.formula());
    } else {
      untracked.getLast().add(assertion.formula());
      solver.add(assertion.formula());
    }
  }

  private List<Term> core(Solver solver) {
    List<Term> core = new ArrayList<>(solver.unsatAssumptions());
    solver.unsatCore().stream().map(tracked::get).forEach(core::add);
    untracked.forEach(core::addAll);
    return core;
  }

  /** The outcome of the check with the given index; unknown if the run ended before it. */
  Outcome outcome(int check) {
    return check < outcomes.size() ? outcomes.get(check) : new Outcome(Answer.UNKNOWN, List.of());
  }

  /** The exception that ended the run, if one did. A model that fails its check is one. */
  Optional<Throwable> failure() {
    return Optional.ofNullable(failure);
  }

  /** An error that says what this run did wrong, and shows its script. */
  AssertionError error(String fault) {
    return new AssertionError(
        "under " + setup.name() + ", " + fault + "\nin this script:\n" + script, failure);
  }
}
