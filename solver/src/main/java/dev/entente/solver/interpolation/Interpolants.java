package dev.entente.solver.interpolation;

import dev.entente.api.EntenteException;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.term.Term;
import dev.entente.proof.interpolation.Interpolation;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.UnknownReason;
import dev.entente.solver.assembly.Catalogue;
import dev.entente.solver.limits.SolverEnvironment;
import dev.entente.solver.limits.StopPoller;
import dev.entente.solver.pipeline.AssertionStack;
import dev.entente.solver.pipeline.Worker;
import java.util.ArrayList;
import java.util.List;

/** Interpolates the refutation that a worker has just found, within the limits of one check. */
public final class Interpolants {
  private final Parts parts;
  private final Worker worker;
  private final SolverEnvironment environment;
  private final Refuter ofLemmas;

  /** The assertions, and then the assumptions. */
  private final List<Term> formulas;

  private final int[] partsOfFormulas;

  private Interpolants(Parts parts, Worker worker, AssertionStack stack, Catalogue catalogue) {
    this.parts = parts;
    this.worker = worker;
    environment = worker.environment;
    ofLemmas = Refuter.inSmallSteps(catalogue, environment);
    List<Term> assumptions = worker.result().assumptions();
    formulas = stack.formulas();
    formulas.addAll(assumptions);
    partsOfFormulas = parts.assign(stack.assertions(), assumptions.size());
  }

  /**
   * The interpolant of each part but the root.
   *
   * @throws IllegalStateException if the worker was not made to produce interpolants
   * @throws IllegalArgumentException if no assertion has one of the parts' names
   * @throws EntenteException if a theory cannot interpolate, or a limit is reached
   */
  public static List<Term> of(
      Parts parts, Worker worker, AssertionStack stack, Catalogue catalogue) {
    SolverEnvironment environment = worker.environment;
    if (!environment.options().get(SolverOptions.PRODUCE_INTERPOLANTS)) {
      throw new IllegalStateException("set produce-interpolants to true before the check");
    }
    Interpolants request = new Interpolants(parts, worker, stack, catalogue);
    environment.beginCheck();
    try {
      return environment.watching(() -> request.compute(catalogue));
    } catch (StopPoller.Stopped stopped) {
      throw stoppedBy(environment.reason());
    } catch (OutOfMemoryError exhausted) {
      throw stoppedBy(UnknownReason.MEMOUT);
    } finally {
      environment.endCheck();
    }
  }

  /**
   * A refutation may pass through the formulas of earlier checks, which need not respect these
   * parts. If one of them is in the way, the current formulas are refuted alone.
   */
  private List<Term> compute(Catalogue catalogue) {
    try {
      return fromRefutationBy(worker);
    } catch (UnsupportedFeatureException obstacle) {
      if (!worker.followsOtherChecks()) {
        throw obstacle;
      }
      environment.counter("interpolation.checks_repeated").increment();
      Refuter afresh = new Refuter(catalogue.assemble(environment.options()), environment);
      return fromRefutationBy(afresh.refute(formulas).orElseThrow(() -> obstacle));
    }
  }

  private List<Term> fromRefutationBy(Worker refuting) {
    List<List<Term>> formulasOfParts = new ArrayList<>();
    for (int part = 0; part < parts.count; part++) {
      formulasOfParts.add(new ArrayList<>());
    }
    for (int i = 0; i < formulas.size(); i++) {
      formulasOfParts.get(partsOfFormulas[i]).add(formulas.get(i));
    }
    Interpolation interpolation =
        new Interpolation(
            parts.tree,
            formulasOfParts,
            refuting.theories(),
            literals -> ofLemmas.refute(literals).map(Worker::refutation),
            environment);
    return interpolation.of(refuting.refutation(), partsOfFormulas);
  }

  static EntenteException stoppedBy(UnknownReason reason) {
    return new EntenteException("interpolation has stopped: " + reason);
  }
}
