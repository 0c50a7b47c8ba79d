package dev.entente.testkit;

import dev.entente.api.Plugin;
import dev.entente.api.option.Option;
import dev.entente.api.option.Options;
import dev.entente.api.theory.Combination;
import dev.entente.api.theory.Theory;
import dev.entente.combination.dtc.DtcPlugin;
import dev.entente.combination.no.NelsonOppenPlugin;
import dev.entente.dpll.DpllPlugin;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.util.List;

/**
 * A recipe for the solvers that the contract tests run. Each uses one given combination, checks its
 * models and has a limit on its work.
 */
record SolverSetup(SolverFactory factory, Options options) {
  /** A check that needs more work is left undecided. Unlike time, work is the same in every run. */
  private static final long WORK_LIMIT = 100_000;

  /** The four built-in combinations, the default first. */
  static List<Combination> builtInCombinations() {
    return SolverFactory.of(new DpllPlugin(), new DtcPlugin(), new NelsonOppenPlugin())
        .combinations();
  }

  /**
   * The setup of the given parts under the engine {@code dpll}. Preprocessing is off, so that small
   * problems reach the theories.
   *
   * @param chosen options that go before these; those that no part declares are left out
   */
  static SolverSetup of(List<Theory> theories, Combination combination, Options chosen) {
    Plugin parts =
        new Plugin() {
          @Override
          protected void configure() {
            theories.forEach(this::addTheory);
            addCombination(combination);
          }
        };
    SolverFactory factory = SolverFactory.of(new DpllPlugin(), parts);
    Options options =
        Options.DEFAULTS
            .with(SolverOptions.PREPROCESS, false)
            .with(SolverOptions.WORK_LIMIT, WORK_LIMIT);
    for (Option<?> option : factory.options()) {
      String value = chosen.settings().get(option.key());
      options = value == null ? options : options.with(option.key(), value);
    }
    return new SolverSetup(
        factory,
        options
            .with(SolverOptions.COMBINATION, combination.name())
            .with(SolverOptions.CHECK_MODEL, true));
  }

  String name() {
    return options.get(SolverOptions.COMBINATION);
  }

  Solver newSolver() {
    return factory.newSolver(options);
  }
}
