package dev.entente.solver.pipeline;

import dev.entente.api.Counter;
import dev.entente.api.EntenteException;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import dev.entente.proof.Proof;
import dev.entente.proof.justifying.ProofBuilder;
import dev.entente.proof.refutation.Refutation;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.UnknownReason;
import dev.entente.solver.assembly.Assembly;
import dev.entente.solver.limits.SolverEnvironment;
import dev.entente.solver.limits.StopPoller;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Makes the proof of a check that has answered unsat. */
final class Proving implements Supplier<Proof> {
  private final Check check;
  private final Map<Term, Term> writtenAssumptions;
  private final AssertionStack stack;
  private final Assembly assembly;

  private Proving(
      Check check, Map<Term, Term> writtenAssumptions, AssertionStack stack, Assembly assembly) {
    this.check = check;
    this.writtenAssumptions = writtenAssumptions;
    this.stack = stack;
    this.assembly = assembly;
  }

  /** The proof; throws if the time limit of one check or an interrupt stops it. */
  static Proof withinLimits(
      Check check,
      Map<Term, Term> writtenAssumptions,
      AssertionStack stack,
      Assembly assembly,
      SolverEnvironment environment) {
    environment.beginCheck();
    try {
      Proof proof = environment.watching(new Proving(check, writtenAssumptions, stack, assembly));
      environment.counter("proof.steps").add(proof.steps().size());
      Counter holes = environment.counter("proof.holes");
      for (int count : proof.holes().values()) {
        holes.add(count);
      }
      return proof;
    } catch (StopPoller.Stopped stopped) {
      throw new EntenteException("the proof was stopped: " + environment.reason());
    } catch (OutOfMemoryError exhausted) {
      throw new EntenteException("the proof was stopped: " + UnknownReason.MEMOUT);
    } finally {
      environment.endCheck();
    }
  }

  @Override
  public Proof get() {
    Refutation refutation = check.refutation();
    List<Term> written = new ArrayList<>();
    for (Assertion assertion : stack.assertions()) {
      written.add(assertion.written());
    }
    for (Term assumption : check.assumptions()) {
      written.add(writtenAssumptions.getOrDefault(assumption, assumption));
    }
    List<Theory> theories = new ArrayList<>();
    for (Theory theory : check.involvedTheories()) {
      // A chain is left out, since its links are installed too.
      if (assembly.installed().contains(theory) && !theories.contains(theory)) {
        theories.add(theory);
      }
    }
    // Rewriting may have removed all the symbols of a theory, by steps that it must justify.
    for (Theory theory : assembly.installed()) {
      if (!theories.contains(theory)) {
        theories.add(theory);
      }
    }
    long limit = assembly.options().get(SolverOptions.PROOF_LIMIT);
    return new ProofBuilder(refutation, written, check.rewriting(), theories, limit).build();
  }
}
