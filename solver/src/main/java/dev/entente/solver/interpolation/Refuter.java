package dev.entente.solver.interpolation;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.Term;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.assembly.Assembly;
import dev.entente.solver.assembly.Catalogue;
import dev.entente.solver.limits.SolverEnvironment;
import dev.entente.solver.pipeline.Assertion;
import dev.entente.solver.pipeline.AssertionStack;
import dev.entente.solver.pipeline.SearchStep;
import dev.entente.solver.pipeline.Worker;
import java.util.List;
import java.util.Optional;

/** Refutes formulas with a new solver, within the limits of the user's solver. */
final class Refuter {
  private static final String ONLY_SPLITS = "lia.only-splits";

  /** After so much work of the new solver, the limits of the user's solver are looked at. */
  private static final long WORK_PER_POLL = 10_000;

  private final Assembly assembly;
  private final SolverEnvironment outer;

  Refuter(Assembly assembly, SolverEnvironment outer) {
    this.assembly = assembly;
    this.outer = outer;
  }

  /**
   * A refuter whose lemmas are small steps. The default combination gives each theory's lemmas
   * apart, integer arithmetic only cuts and branches, and atoms stay as they are given.
   */
  static Refuter inSmallSteps(Catalogue catalogue, SolverEnvironment outer) {
    Options options =
        Options.DEFAULTS
            .with(SolverOptions.PRODUCE_INTERPOLANTS, true)
            .with(SolverOptions.SIMPLIFY, false)
            .with(SolverOptions.AUTO_CHAIN, false);
    if (catalogue.options.containsKey(ONLY_SPLITS)) {
      options = options.with(ONLY_SPLITS, "true");
    }
    return new Refuter(catalogue.assemble(options), outer);
  }

  /**
   * The worker that has refuted the formulas. Nothing if they are consistent, as the literals of a
   * conflict can be over a theory's own variables.
   */
  Optional<Worker> refute(List<Term> formulas) {
    AssertionStack stack = new AssertionStack();
    for (Term formula : formulas) {
      stack.add(new Assertion(formula, null, 0, ""));
    }
    Worker worker = new Worker(assembly, stack);
    worker.environment.beginCheck();
    followOuterLimits(worker.environment);
    Answer answer = worker.check(List.of(), SearchStep.PLAIN);
    if (answer == Answer.UNKNOWN) {
      throw Interpolants.stoppedBy(outer.shouldStop() ? outer.reason() : worker.reason());
    }
    return answer == Answer.UNSAT ? Optional.of(worker) : Optional.empty();
  }

  private void followOuterLimits(SolverEnvironment inner) {
    if (outer.shouldStop()) {
      inner.interrupt();
    }
    inner.setAlarm(
        inner.work() + WORK_PER_POLL,
        () -> {
          outer.spend(WORK_PER_POLL);
          followOuterLimits(inner);
        });
  }
}
