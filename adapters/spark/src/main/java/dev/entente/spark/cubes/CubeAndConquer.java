package dev.entente.spark.cubes;

import com.google.common.base.Stopwatch;
import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.Model;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.UnknownReason;
import dev.entente.spark.cluster.TaskQueue;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The driver's side of cube and conquer (Heule, Kullmann, Wieringa and Biere), for one problem.
 *
 * <p>A cube is <em>open</em> from when it is made until it is refuted or replaced by smaller cubes.
 * Invariant: if the problem is satisfiable, then it is with some open cube. So the first model ends
 * the search, and so does the refutation of the last open cube.
 *
 * <p>A cube can be harder than the problem that it came from. So another task may solve the whole
 * problem meanwhile, as in iterative partitioning (Hyvärinen, Junttila and Niemelä).
 */
public final class CubeAndConquer {
  /** A cube that runs out of budget is split into at least so many parts. */
  private static final int MIN_PARTS = 4;

  /** The parts have so many times its budget. Their own parts wait until that is spent. */
  private static final double SPLIT_GROWTH = 1.5;

  /** A cube that is tried again whole repeats much of its work, so its budget grows faster. */
  private static final double RETRY_GROWTH = 3;

  /**
   * With so many open cubes for each that was first asked for, more would only wait for a core. A
   * cube that runs out of budget is then tried again whole.
   */
  private static final int MAX_BACKLOG = 4;

  /** A cube inherits at most so many clauses, the latest that its ancestors have learned. */
  private static final int MAX_INHERITED = 10_000;

  /**
   * The end of a search.
   *
   * @param answer the answer
   * @param model the model, if the answer is sat; the driver has checked it
   * @param reason why, if the answer is unknown
   * @param results what the tasks gave that ended before the search did
   */
  public record Conclusion(
      Answer answer, @Nullable Model model, String reason, List<CubeResult> results) {}

  private final CubeProblem problem;
  private final TaskQueue<CubeTask, CubeResult> tasks;
  private final List<CubeResult> results = new ArrayList<>();
  private long maxOpen;
  private int open;
  private int lastId;

  private CubeAndConquer(CubeProblem problem, TaskQueue<CubeTask, CubeResult> tasks) {
    this.problem = problem;
    this.tasks = tasks;
  }

  /**
   * Decides a problem, and closes the queue, which cancels the tasks that are left.
   *
   * @param first the {@link CubeTask#whole whole} task, the {@link CubeTask#split splitting} task,
   *     or both
   * @param options their limits of time and work hold for all tasks together
   */
  public static Conclusion decide(
      CubeProblem problem,
      List<CubeTask> first,
      TaskQueue<CubeTask, CubeResult> tasks,
      Options options) {
    try (tasks) {
      CubeAndConquer search = new CubeAndConquer(problem, tasks);
      search.start(first);
      return search.conclude(options);
    }
  }

  private void start(List<CubeTask> first) {
    for (CubeTask task : first) {
      lastId = Math.max(lastId, task.id());
      if (task.kind() == CubeTask.Kind.SPLIT) {
        open = 1;
        maxOpen = (long) MAX_BACKLOG * task.parts();
      }
    }
    tasks.submit(first);
  }

  private Conclusion conclude(Options options) {
    Stopwatch clock = Stopwatch.createStarted();
    Duration timeLimit = Duration.ofMillis(orUnlimited(options.get(SolverOptions.TIMEOUT_MS)));
    long workLeft = orUnlimited(options.get(SolverOptions.WORK_LIMIT));
    String reason = UnknownReason.INCOMPLETE.toString();
    while (tasks.pending() > 0) {
      if (workLeft <= 0) {
        return unknown(UnknownReason.WORK_LIMIT.toString());
      }
      Duration timeLeft = timeLimit.minus(clock.elapsed());
      Optional<CubeResult> next = timeLeft.isNegative() ? Optional.empty() : tasks.poll(timeLeft);
      if (next.isEmpty()) {
        return unknown(UnknownReason.TIMEOUT.toString());
      }
      CubeResult result = next.get();
      results.add(result);
      workLeft -= result.work();
      if (result.outcome() instanceof CubeResult.Satisfied satisfied) {
        return new Conclusion(Answer.SAT, problem.checked(satisfied.model()), "", results);
      } else if (result.outcome() instanceof CubeResult.GaveUp gaveUp) {
        reason = gaveUp.reason(); // The cube stays open for good, but another may have a model.
      } else if (result.outcome() instanceof CubeResult.Replaced replaced
          && refutesTheProblem(result.task(), replaced)) {
        return new Conclusion(Answer.UNSAT, null, "", results);
      }
    }
    return unknown(reason);
  }

  private static long orUnlimited(long limit) {
    return limit == 0 ? Long.MAX_VALUE : limit;
  }

  private Conclusion unknown(String reason) {
    return new Conclusion(Answer.UNKNOWN, null, reason, results);
  }

  /** Replaces a task's cube by its parts, and tells whether no cube is open now. */
  private boolean refutesTheProblem(CubeTask task, CubeResult.Replaced replaced) {
    List<List<String>> parts = replaced.parts();
    if (task.kind() == CubeTask.Kind.WHOLE) {
      return parts.isEmpty();
    }
    List<List<String>> kept = open >= maxOpen && !parts.isEmpty() ? List.of(List.of()) : parts;
    double growth = kept.size() > 1 ? SPLIT_GROWTH : RETRY_GROWTH;
    long budget =
        task.kind() == CubeTask.Kind.SPLIT
            ? task.budget()
            : (long) Math.ceil(growth * task.budget());
    List<List<String>> inherited =
        Stream.concat(task.learnedClauses().stream(), replaced.learnedClauses().stream())
            .skip(
                Math.max(
                    0,
                    task.learnedClauses().size()
                        + replaced.learnedClauses().size()
                        - MAX_INHERITED))
            .toList();
    List<CubeTask> children = new ArrayList<>();
    for (List<String> part : kept) {
      List<String> cube = Stream.concat(task.cube().stream(), part.stream()).toList();
      int partsOfChild = Math.max(MIN_PARTS, task.parts() / kept.size());
      children.add(
          new CubeTask(
              CubeTask.Kind.CUBE, ++lastId, task.id(), cube, inherited, budget, partsOfChild));
    }
    tasks.submit(children);
    open += children.size() - 1;
    return open == 0;
  }
}
