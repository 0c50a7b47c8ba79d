package dev.entente.spark.cubes;

import com.google.common.math.LongMath;
import dev.entente.api.Answer;
import dev.entente.api.EntenteException;
import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.solver.CubeSplit;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.UnknownReason;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/**
 * A problem as one process has read it: an executor, which performs its tasks, or the driver, which
 * checks its model. Thread-safe.
 *
 * <p>Each task has a new solver, so its result does not depend on where or when it runs. The cube
 * and the clauses that it inherits are asserted like the rest of the problem. Only the task with
 * the whole problem breaks symmetries.
 */
public final class CubeProblem {
  /** The one part of a cube that stays as it is. */
  private static final List<List<String>> UNSPLIT = List.of(List.of());

  private final Problem problem;
  private final Lab lab;
  private final Term conjunction;
  private final TermText text;

  /** A problem that is to be solved with the plugins and options of a lab. */
  public CubeProblem(Problem problem, Lab lab) {
    this.problem = problem;
    this.lab = lab;
    conjunction =
        Terms.and(
            Stream.concat(Stream.of(Terms.TRUE), problem.formulas().stream()).toArray(Term[]::new));
    text = new TermText(lab.factory().signatures(), conjunction);
  }

  /** Performs a task on this thread, which an interrupt cancels. */
  public CubeResult perform(CubeTask task) {
    long start = processorNanos();
    // The user's limits are on all tasks together, so the driver keeps them.
    Lab limited =
        lab.with(SolverOptions.TIMEOUT_MS, 0L)
            .with(SolverOptions.WORK_LIMIT, LongMath.saturatedMultiply(2, task.budget()));
    Solver solver = lab.factory().newSolver(limited.options());
    problem.formulas().forEach(solver::add);
    task.cube().forEach(literal -> solver.add(text.term(literal)));
    for (List<String> clause : task.learnedClauses()) {
      solver.add(
          Terms.or(
              Stream.concat(Stream.of(Terms.FALSE), clause.stream().map(text::term))
                  .toArray(Term[]::new)));
    }
    CubeResult.Outcome outcome = outcome(solver, task);
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the task was interrupted");
    }
    long work = solver.statistics().getOrDefault("work", 0L);
    return new CubeResult(task, outcome, work, (processorNanos() - start) / 1e9);
  }

  private static long processorNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private CubeResult.Outcome outcome(Solver solver, CubeTask task) {
    if (task.kind() == CubeTask.Kind.WHOLE) {
      return solve(solver, List.of());
    }
    boolean searches = task.kind() == CubeTask.Kind.CUBE;
    CubeSplit split = solver.searchAndSplit(searches ? task.budget() : 0, task.parts());
    if (split.cubes().isEmpty()) {
      return new CubeResult.Replaced(List.of(), List.of());
    }
    List<List<String>> parts = text.writeReadable(split.cubes());
    List<List<String>> learned =
        text.writeReadable(split.learnedClauses().stream().filter(TermText::isShort).toList());
    if (parts.size() == split.cubes().size() && !parts.equals(UNSPLIT)) {
      return new CubeResult.Replaced(parts, learned);
    }
    // Either the search has found a model, which a check soon finds again, or it cannot split.
    return searches ? solve(solver, learned) : new CubeResult.Replaced(UNSPLIT, learned);
  }

  private CubeResult.Outcome solve(Solver solver, List<List<String>> learned) {
    Answer answer = solver.check();
    if (answer == Answer.SAT) {
      return new CubeResult.Satisfied(ModelText.of(solver.model(), conjunction));
    } else if (answer == Answer.UNSAT) {
      return new CubeResult.Replaced(List.of(), List.of());
    }
    UnknownReason reason = solver.reasonUnknown();
    return reason == UnknownReason.WORK_LIMIT
        ? new CubeResult.Replaced(UNSPLIT, learned)
        : new CubeResult.GaveUp(reason.toString());
  }

  /**
   * The model that a task has sent, after evaluating the problem in it.
   *
   * @throws EntenteException if it is no model of the problem
   */
  Model checked(ModelText sent) {
    Model model = sent.read(text);
    int violated = model.evaluate(problem.formulas()).indexOf(Terms.FALSE);
    if (violated >= 0) {
      throw new EntenteException(
          "the model check failed: the model falsifies " + problem.formulas().get(violated));
    }
    return model;
  }
}
