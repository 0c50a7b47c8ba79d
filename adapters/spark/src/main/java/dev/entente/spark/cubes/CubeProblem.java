package dev.entente.spark.cubes;

import dev.entente.api.Answer;
import dev.entente.api.EntenteException;
import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.smtlib.Printer;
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
 * is asserted like the rest of the problem. So symmetry breaking sees the cube, and breaks only
 * those symmetries that the problem still has with it.
 */
public final class CubeProblem {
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
        lab.with(SolverOptions.TIMEOUT_MS, 0L).with(SolverOptions.WORK_LIMIT, task.budget());
    Solver solver = lab.factory().newSolver(limited.options());
    problem.formulas().forEach(solver::add);
    task.cube().forEach(literal -> solver.add(text.term(literal)));
    CubeResult.Outcome outcome =
        task.kind() == CubeTask.Kind.SPLIT ? split(solver, task) : solve(solver, task);
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the task was interrupted");
    }
    long work = solver.statistics().getOrDefault("work", 0L);
    return new CubeResult(task, outcome, work, (processorNanos() - start) / 1e9);
  }

  private static long processorNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private CubeResult.Outcome solve(Solver solver, CubeTask task) {
    Answer answer = solver.check();
    if (answer == Answer.SAT) {
      return new CubeResult.Satisfied(ModelText.of(solver.model(), conjunction));
    } else if (answer == Answer.UNSAT) {
      return new CubeResult.Replaced(List.of());
    }
    UnknownReason reason = solver.reasonUnknown();
    return reason == UnknownReason.WORK_LIMIT
        ? split(solver, task)
        : new CubeResult.GaveUp(reason.toString());
  }

  private CubeResult.Outcome split(Solver solver, CubeTask task) {
    List<List<Term>> parts = solver.split(task.parts());
    if (!parts.stream().flatMap(List::stream).distinct().allMatch(text::canCarry)) {
      parts = List.of(List.of());
    }
    return new CubeResult.Replaced(
        parts.stream().map(part -> part.stream().map(Printer::term).toList()).toList());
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
