package dev.entente.solver;

import dev.entente.api.Answer;
import dev.entente.api.EntenteException;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What decides a solver's assertions on one thread: a pipeline, which it rebuilds when that is
 * spent or has failed, with its own limits and counters. Workers share only the assertions, which
 * do not change during a check.
 */
final class Worker {
  final Resources resources;
  private final Assembly assembly;
  private final List<Assertion> assertions;

  /** Null when it must be rebuilt. */
  private @Nullable Pipeline pipeline;

  /** How many of the assertions the pipeline holds. */
  private int held;

  private boolean checkedBefore;
  private @Nullable Query query;
  private UnknownReason reason = UnknownReason.INCOMPLETE;

  Worker(Assembly assembly, List<Assertion> assertions) {
    this.assembly = assembly;
    this.assertions = assertions;
    resources = new Resources(assembly.options());
  }

  /** Takes the assertion that is about to join the list, or throws and is none the worse. */
  void admit(Assertion assertion) {
    try {
      pipeline().add(assertion);
    } catch (UnsupportedFeatureException | SortException refusal) {
      throw refusal;
    } catch (Throwable fault) {
      pipeline = null; // It may hold half of the assertion.
      throw fault;
    }
    held++;
  }

  /** Follows the list, which has lost the assertions of the scopes above the given one. */
  void popTo(int scope) {
    held = Math.min(held, assertions.size());
    if (pipeline != null) {
      pipeline.popTo(scope);
    }
  }

  /** Forgets all that has been learned. */
  void reset() {
    pipeline = null;
  }

  /** Lets go of the last check's result. */
  void forgetResult() {
    query = null;
  }

  /** Runs a check that {@link Resources#beginCheck has begun}, and ends it. */
  Answer check(List<Term> assumptions) {
    Answer result = null;
    try {
      result = decide(assumptions);
      reason = resources.reason();
    } catch (Pulse.Stopped stopped) {
      reason = resources.reason();
    } catch (OutOfMemoryError exhausted) {
      reason = UnknownReason.MEMOUT;
    } catch (Exception failure) {
      // A plugin in another language may throw a checked one.
      throw failure instanceof EntenteException refusal
          ? refusal
          : new EntenteException("the check failed: " + failure, failure);
    } finally {
      resources.endCheck();
      if (result == null) {
        pipeline = null;
        query = null;
      }
    }
    return result == null ? Answer.UNKNOWN : result;
  }

  private Answer decide(List<Term> assumptions) {
    boolean mayRestrict = !checkedBefore;
    checkedBefore = true;
    int[] literals = pipeline().prepare(assumptions, mayRestrict);
    if (literals == null) {
      pipeline = null;
      literals = Objects.requireNonNull(pipeline().prepare(assumptions, false));
    }
    query = new Query(Objects.requireNonNull(pipeline), assumptions, literals);
    Answer result = query.solve();
    if (result == Answer.SAT && assembly.options().get(SolverOptions.CHECK_MODEL)) {
      query.checkModel(Assertion.formulas(assertions));
    }
    return result;
  }

  /** A pipeline that holds all the assertions. */
  private Pipeline pipeline() {
    Pipeline current = pipeline;
    pipeline = null;
    if (current == null || current.isSpent()) {
      current = null; // The old one may fill the heap.
      resources.counter("solver.builds").increment();
      current = new Pipeline(assembly, resources);
      held = 0;
    }
    for (; held < assertions.size(); held++) {
      current.add(assertions.get(held));
    }
    pipeline = current;
    return current;
  }

  /** The last check, if it had an answer. */
  Query query() {
    return Objects.requireNonNull(query);
  }

  /** Why the last check had none. */
  UnknownReason reason() {
    return reason;
  }

  boolean minimiseCore() {
    Pipeline sound = pipeline;
    pipeline = null;
    resources.beginCheck();
    try {
      boolean minimal = query().minimiseCore();
      pipeline = sound;
      return minimal;
    } finally {
      resources.endCheck();
    }
  }

  List<Theory> theories() {
    return pipeline == null ? List.of() : pipeline.theories();
  }
}
