package dev.entente.lab;

import dev.entente.api.Answer;
import dev.entente.api.option.Option;
import dev.entente.api.option.Options;
import dev.entente.combination.common.CombinationOptions;
import dev.entente.combination.common.DeductionPower;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;

/**
 * Solves problems for the lab's commands, each with a new solver, and returns the answer, the time
 * and the statistics. It holds the plugins and the options that all those solvers have.
 *
 * @param factory makes the solvers
 * @param options the settings of every solver
 */
public record Lab(SolverFactory factory, Options options) {
  /** The name of Nelson-Oppen. */
  public static final String NO = "no";

  /** The name of DTC under Strategy 1. */
  public static final String STRATEGY_1 = "dtc-strategy1";

  /**
   * A lab that leaves formulas as written, so that counts match the paper's, unless the user's
   * options ask for preprocessing.
   */
  public static Lab asWritten(SolverFactory factory, Options users) {
    Options options =
        Options.DEFAULTS.with(SolverOptions.SIMPLIFY, false).with(SolverOptions.PREPROCESS, false);
    for (Map.Entry<String, String> setting : users.settings().entrySet()) {
      options = options.with(setting.getKey(), setting.getValue());
    }
    return new Lab(factory, options);
  }

  /** This lab with one more setting. */
  public <T> Lab with(Option<T> option, T value) {
    return new Lab(factory, options.with(option, value));
  }

  /** This lab with a combination, and a power of deduction for all its theories. */
  public Lab combining(String combination, DeductionPower power) {
    return with(SolverOptions.COMBINATION, combination)
        .with(CombinationOptions.DEDUCTION, power.name().toLowerCase(Locale.ROOT));
  }

  /** Solves a problem with a new solver, to which the hooks are attached. */
  public RunResult run(Problem problem, Object... hooks) {
    long start = System.nanoTime();
    Solver solver = factory.newSolver(withOneEngine());
    for (Object hook : hooks) {
      solver.attach(hook);
    }
    problem.formulas().forEach(solver::add);
    Answer answer = solver.check();
    return new RunResult(
        answer,
        answer == Answer.UNKNOWN ? solver.reasonUnknown().toString() : "",
        Duration.ofNanos(System.nanoTime() - start),
        solver.statistics(),
        solver.theories());
  }

  /**
   * Selects the first engine unless the options name another, so that the counts come from a single
   * search.
   */
  private Options withOneEngine() {
    return options.settings().containsKey(SolverOptions.ENGINE.key())
        ? options
        : options.with(SolverOptions.ENGINE, factory.engines().get(0).name());
  }
}
