package dev.entente.solver.interpolation;

import dev.entente.api.EntenteException;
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
  private Interpolants() {}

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
    List<Term> formulas = stack.formulas();
    List<Term> assumptions = worker.result().assumptions();
    formulas.addAll(assumptions);
    int[] partsOfFormulas = parts.assign(stack.assertions(), assumptions.size());
    List<List<Term>> formulasOfParts = new ArrayList<>();
    for (int part = 0; part < parts.count; part++) {
      formulasOfParts.add(new ArrayList<>());
    }
    for (int i = 0; i < formulas.size(); i++) {
      formulasOfParts.get(partsOfFormulas[i]).add(formulas.get(i));
    }
    LemmaRefuter refuter = new LemmaRefuter(catalogue, environment);
    environment.beginCheck();
    try {
      return environment.watching(
          () ->
              new Interpolation(
                      parts.tree, formulasOfParts, worker.theories(), refuter::refute, environment)
                  .of(worker.refutation(), partsOfFormulas));
    } catch (StopPoller.Stopped stopped) {
      throw stoppedBy(environment.reason());
    } catch (OutOfMemoryError exhausted) {
      throw stoppedBy(UnknownReason.MEMOUT);
    } finally {
      environment.endCheck();
    }
  }

  static EntenteException stoppedBy(UnknownReason reason) {
    return new EntenteException("interpolation has stopped: " + reason);
  }
}
