package dev.entente.solver.pipeline;

import dev.entente.api.Answer;
import dev.entente.api.EntenteException;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.term.Model;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Theory;
import dev.entente.proof.Proof;
import dev.entente.proof.refutation.Refutation;
import dev.entente.solver.UnknownReason;
import dev.entente.solver.assembly.Assembly;
import dev.entente.solver.limits.SolverEnvironment;
import dev.entente.solver.limits.StopPoller;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A complete solver on one thread. It runs each check from the assertions to the answer, turns an
 * exceeded limit into the answer unknown, builds and verifies the model, and shrinks the core on
 * request.
 *
 * <p>It owns a {@link Pipeline}, which holds the engine and the theories. It replaces the pipeline
 * by a new one when the {@link RebuildRule} says so, when other theories are needed, or after a
 * fault. If preprocessing leads to a formula that is refused, it tries again without preprocessing.
 *
 * <p>The workers of one solver share only the assertions, which do not change during a check.
 */
public final class Worker {
  /** This worker's own limits and counters. */
  public final SolverEnvironment environment;

  private final Assembly assembly;
  private final AssertionStack stack;

  /** Null when it must be rebuilt. */
  private @Nullable Pipeline pipeline;

  /** How many of the assertions the pipeline has taken. */
  private int taken;

  /** False once a preprocessor has made of the assertions something that had to be refused. */
  private boolean preprocesses = true;

  private Vocabulary vocabulary = new Vocabulary();
  private long checks;
  private @Nullable Check check;
  private @Nullable Model model;
  private List<Term> listedTerms = List.of();
  private @Nullable Proof proof;
  private UnknownReason reason = UnknownReason.INCOMPLETE;

  /** A worker that reads the given assertions when it first needs them. */
  public Worker(Assembly assembly, AssertionStack stack) {
    this.assembly = assembly;
    this.stack = stack;
    environment = new SolverEnvironment(assembly.options());
  }

  /** Takes the assertions that are on the stack, and throws if one is refused. */
  public void admitStack() {
    if (stack.size() > 0) {
      pipeline();
    }
  }

  /** Takes an assertion that is about to join the stack. If it is refused, nothing has changed. */
  public void admit(Assertion assertion) {
    try {
      pipeline().add(assertion, taken, stack.tracksNames());
    } catch (UnsupportedFeatureException | SortException refusal) {
      throw refusal;
    } catch (Throwable fault) {
      pipeline = null; // It may hold half of the assertion.
      throw fault;
    }
    taken++;
  }

  /** Throws if a formula would be refused as an assertion. */
  public void requireDecidable(Term formula) {
    pipeline().admit(formula);
  }

  /** Follows the stack, which has just been popped. */
  public void followPop() {
    taken = Math.min(taken, stack.size());
    vocabulary.truncate(stack.size());
    try {
      if (pipeline != null) {
        pipeline.popTo(stack.scopes());
      }
    } catch (OutOfMemoryError exhausted) {
      pipeline = null; // A pop is how the user frees memory, so it must not fail for want of it.
    }
  }

  /** Forgets all that has been learned. */
  public void reset() {
    pipeline = null;
  }

  /** Lets go of the last check's result. */
  public void forgetResult() {
    check = null;
    model = null;
    proof = null;
  }

  /** Runs a check that {@link SolverEnvironment#beginCheck has begun}, and ends it. */
  public Answer check(List<Term> assumptions, SearchStep step) {
    if (environment.isStopRequested()) {
      reason = UnknownReason.INTERRUPTED;
      environment.endCheck();
      return Answer.UNKNOWN;
    }
    Answer result = null;
    try {
      boolean mayExcludeModels = checks == 0 && !step.needsEveryModel();
      checks++;
      result =
          environment.watching(
              new Supplier<Answer>() {
                @Override
                public Answer get() {
                  return decideEvenIfPreprocessingFails(assumptions, mayExcludeModels, step);
                }
              });
      reason = environment.reason();
    } catch (StopPoller.Stopped stopped) {
      reason = environment.reason();
    } catch (OutOfMemoryError exhausted) {
      reason = UnknownReason.MEMOUT;
    } catch (Exception failure) {
      // A plugin in another language may throw a checked exception.
      throw failure instanceof EntenteException refusal
          ? refusal
          : new EntenteException("the check failed: " + failure, failure);
    } finally {
      environment.endCheck();
      if (result == null) {
        pipeline = null;
        forgetResult();
      }
    }
    return result == null ? Answer.UNKNOWN : result;
  }

  /**
   * A preprocessor may lead to a refusal, as when substitution multiplies numbers beyond their
   * limit. Then the assertions are decided as they stand.
   */
  private Answer decideEvenIfPreprocessingFails(
      List<Term> assumptions, boolean mayExcludeModels, SearchStep step) {
    try {
      return decide(assumptions, mayExcludeModels, step);
    } catch (UnsupportedFeatureException refusal) {
      if (pipeline == null || !pipeline.isPreprocessingSuspect()) {
        throw refusal;
      }
    }
    pipeline = null;
    preprocesses = false;
    try {
      return decide(assumptions, false, step);
    } catch (UnsupportedFeatureException refusal) {
      preprocesses = true;
      throw refusal;
    }
  }

  /** Prepares and searches, as often as it takes to arrive at theories that suffice. */
  private Answer decide(List<Term> assumptions, boolean mayExcludeModels, SearchStep step) {
    Answer answer = null;
    Pipeline current = pipeline != null && step.continuesLastSearch() ? pipeline : pipeline();
    listedTerms = step.listedTerms();
    while (answer == null) {
      try {
        current.setObjective(step.objective());
        check = current.prepare(stack.size(), assumptions, mayExcludeModels).orElse(null);
        answer = check == null ? null : step.run(check);
      } catch (RuntimeException failure) {
        if (current.candidatesAfterLemma().isEmpty()) {
          throw failure;
        }
      }
      // The pipeline is asked, since a plugin may have caught or wrapped the exception.
      Optional<TheoryCandidates> candidates = current.candidatesAfterLemma();
      if (answer == null || candidates.isPresent()) {
        answer = null;
        check = null;
        current = rebuilt(candidates.orElse(new TheoryCandidates(assembly)));
      }
    }
    if (answer == Answer.SAT && current.checksModels()) {
      checkModel();
    }
    return answer;
  }

  /** A pipeline that has taken all the assertions. */
  private Pipeline pipeline() {
    return pipeline == null || pipeline.needsRebuild()
        ? rebuilt(new TheoryCandidates(assembly))
        : filled(pipeline);
  }

  private Pipeline rebuilt(TheoryCandidates candidates) {
    pipeline = null; // The old one may fill the heap.
    taken = 0;
    environment.counter("solver.builds").increment();
    return filled(new Pipeline(assembly, environment, candidates, preprocesses));
  }

  private Pipeline filled(Pipeline current) {
    pipeline = null; // Should an assertion fail, the pipeline is not used again.
    for (; taken < stack.size(); taken++) {
      current.add(stack.get(taken), taken, stack.tracksNames());
    }
    pipeline = current;
    return current;
  }

  /** The last check, if it had an answer. */
  public Check result() {
    return Objects.requireNonNull(check);
  }

  /** After sat: a model that lists exactly the symbols of the assertions and assumptions. */
  public Model model() {
    if (model == null) {
      Vocabulary current = vocabulary;
      vocabulary = new Vocabulary(); // Should a walk fail, the old one is not used again.
      while (current.size() < stack.size()) {
        current.add(stack.get(current.size()).formula());
      }
      for (Term assumption : result().assumptions()) {
        current.add(assumption);
      }
      for (Term term : listedTerms) {
        current.add(term);
      }
      model = result().model(current);
      current.truncate(stack.size());
      vocabulary = current;
    }
    return model;
  }

  /** Makes the model of an earlier search the result of the check. */
  public void adopt(Model earlier) {
    model = earlier;
  }

  /** Evaluates the formulas as the user gave them, by their symbols' own meanings. */
  private void checkModel() {
    List<Term> formulas = stack.formulas();
    formulas.addAll(result().assumptions());
    int violated = model().evaluate(formulas).indexOf(Terms.FALSE);
    if (violated >= 0) {
      throw new EntenteException(
          "the model check failed: the model falsifies " + formulas.get(violated));
    }
  }

  /**
   * After unsat: the trimmed resolution proof.
   *
   * @throws IllegalStateException unless the search was logged
   */
  public Refutation refutation() {
    return result().refutation();
  }

  /**
   * After unsat: the proof, which is made within the limits of one check.
   *
   * @param writtenAssumptions how a script has written the assumptions; empty for other callers
   * @throws IllegalStateException unless the search was logged
   */
  public Proof proof(Map<Term, Term> writtenAssumptions) {
    if (proof == null) {
      proof = Proving.withinLimits(result(), writtenAssumptions, stack, assembly, environment);
    }
    return proof;
  }

  /** Whether the last check was not the first, so that it may have used what others had learned. */
  public boolean followsOtherChecks() {
    return checks > 1;
  }

  /** Why the last check had no answer. */
  public UnknownReason reason() {
    return reason;
  }

  /** After unsat: shrinks the core, and tells whether it got to the end within the limits. */
  public boolean minimiseCore() {
    environment.beginCheck();
    try {
      return environment.watching(this::shrinkCore);
    } catch (StopPoller.Stopped stopped) {
      pipeline = null;
      return false;
    } finally {
      environment.endCheck();
    }
  }

  private boolean shrinkCore() {
    while (true) {
      Check refutation = result();
      Pipeline sound = pipeline;
      pipeline = null; // Should the search fail, the pipeline is not used again.
      Optional<Boolean> finished = refutation.minimiseCoreUnlessOutgrown();
      if (finished.isPresent()) {
        pipeline = sound;
        return finished.get();
      }
      if (!refuteAgain(refutation)) {
        pipeline = null;
        check = refutation;
        return false;
      }
    }
  }

  /** Repeats a refutation with the theories that a lemma has since called for. */
  private boolean refuteAgain(Check refutation) {
    try {
      rebuilt(refutation.candidatesAfterLemma().orElseThrow());
      return decide(refutation.assumptions(), false, SearchStep.PLAIN) == Answer.UNSAT;
    } catch (StopPoller.Stopped stopped) {
      return false;
    }
  }

  /** The theories of the last check. */
  public List<Theory> theories() {
    return pipeline == null ? List.of() : pipeline.theories();
  }
}
