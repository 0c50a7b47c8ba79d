package dev.entente.solver.interpolation;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.Term;
import dev.entente.proof.refutation.Refutation;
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

/**
 * Refutes the negated literals of a lemma with a new solver, whose own lemmas are small steps. The
 * default combination gives each theory's lemmas apart, integer arithmetic only cuts and branches,
 * and atoms stay as they are given.
 */
final class LemmaRefuter {
  private static final String ONLY_SPLITS = "lia.only-splits";

  /** After so much work of the new solver, the limits of the user's solver are looked at. */
  private static final long WORK_PER_POLL = 10_000;

  private final Assembly assembly;
  private final SolverEnvironment outer;

  LemmaRefuter(Catalogue catalogue, SolverEnvironment outer) {
    this.outer = outer;
    Options options =
        Options.DEFAULTS
            .with(SolverOptions.PRODUCE_INTERPOLANTS, true)
            .with(SolverOptions.SIMPLIFY, false)
            .with(SolverOptions.AUTO_CHAIN, false);
    assembly =
        catalogue.assemble(
            catalogue.options.containsKey(ONLY_SPLITS)
                ? options.with(ONLY_SPLITS, "true")
                : options);
  }

  /** Nothing if the literals are consistent, as they can be over a theory's own variables. */
  Optional<Refutation> refute(List<Term> literals) {
    AssertionStack stack = new AssertionStack();
    for (Term literal : literals) {
      stack.add(new Assertion(literal, null, 0, ""));
    }
    Worker worker = new Worker(assembly, stack);
    worker.environment.beginCheck();
    followOuterLimits(worker.environment);
    Answer answer = worker.check(List.of(), SearchStep.PLAIN);
    if (answer == Answer.UNKNOWN) {
      throw Interpolants.stoppedBy(outer.shouldStop() ? outer.reason() : worker.reason());
    }
    return answer == Answer.UNSAT ? Optional.of(worker.refutation()) : Optional.empty();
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
