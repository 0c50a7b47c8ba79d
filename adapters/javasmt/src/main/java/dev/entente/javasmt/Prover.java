package dev.entente.javasmt;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.entente.api.Answer;
import dev.entente.api.EntenteException;
import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import dev.entente.solver.Solver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.common.ShutdownNotifier.ShutdownRequestListener;
import org.sosy_lab.java_smt.api.BasicProverEnvironment.AllSatCallback;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.api.SolverException;
import org.sosy_lab.java_smt.basicimpl.AbstractProver;

/**
 * What all three kinds of prover share: a {@link Solver} of their own, whose scopes are the levels
 * of the prover's stack. Where assertions must be told apart, each is named by a serial number. A
 * shutdown becomes a stop request, so it holds whether or not a check is running.
 *
 * @param <T> what identifies an assertion to the user
 */
abstract class Prover<T extends @Nullable Object> extends AbstractProver<T> {
  final Creator creator;
  final Solver solver;
  private final ShutdownNotifier shutdown;

  /** The notifier holds its listeners weakly. */
  private final ShutdownRequestListener listener;

  /** The named assertions that have not been popped, by their names. */
  private final Map<String, BooleanFormula> named = new HashMap<>();

  private final Deque<List<String>> namesOfLevels = new ArrayDeque<>(List.of(new ArrayList<>()));
  private long serialNumber;
  private List<Term> lastAssumptions = List.of();

  Prover(Creator creator, Solver solver, ShutdownNotifier shutdown, Set<ProverOptions> options) {
    super(options);
    if (enableSL) {
      throw Refusals.lacking("separation logic");
    }
    this.creator = creator;
    this.solver = solver;
    this.shutdown = shutdown;
    listener = reason -> solver.requestStop();
    shutdown.registerAndCheckImmediately(listener);
  }

  final void requireOpen() {
    checkState(!closed, "the prover is closed");
  }

  @Override
  protected final void pushImpl() {
    solver.push();
    namesOfLevels.push(new ArrayList<>());
  }

  @Override
  protected final void popImpl() {
    solver.pop();
    namesOfLevels.pop().forEach(named::remove);
  }

  /** Asserts a formula, which is tracked only if cores are wanted. */
  final void add(BooleanFormula constraint) {
    if (generateUnsatCores) {
      addNamed(constraint);
    } else {
      Refusals.translating(() -> solver.add(creator.term(constraint)));
    }
  }

  /** Asserts a formula, and gives its name. */
  final String addNamed(BooleanFormula constraint) {
    String name = "a" + serialNumber++;
    Refusals.translating(() -> solver.add(name, creator.term(constraint)));
    named.put(name, constraint);
    namesOfLevels.element().add(name);
    return name;
  }

  /** Runs one check, which a prover may make do more than decide. */
  Answer search(List<Term> assumptions) {
    return solver.check(assumptions);
  }

  /** The answer of a {@link #search}. It is unknown only at a limit, or if a theory gives up. */
  final Answer decide(Collection<BooleanFormula> assumptions)
      throws SolverException, InterruptedException {
    List<Term> terms = creator.terms(assumptions);
    lastAssumptions = terms;
    Answer answer = stoppably(() -> search(terms));
    if (answer == Answer.UNKNOWN) {
      throwIfStopped();
    }
    return answer;
  }

  /** Runs what may take long, and turns the ways in which it can fail into JavaSMT's. */
  final <R> R stoppably(Supplier<R> action) throws SolverException, InterruptedException {
    requireOpen();
    throwIfStopped();
    try {
      return Refusals.translating(action);
    } catch (EntenteException failure) {
      throwIfStopped();
      throw new SolverException(failure.getMessage(), failure);
    }
  }

  private void throwIfStopped() throws InterruptedException {
    shutdown.shutdownIfNecessary();
    if (Thread.interrupted()) {
      throw new InterruptedException("the thread of the prover was interrupted");
    }
  }

  @Override
  public final boolean isUnsat() throws SolverException, InterruptedException {
    return isUnsatWithAssumptions(List.of());
  }

  @Override
  public final boolean isUnsatWithAssumptions(Collection<BooleanFormula> assumptions)
      throws SolverException, InterruptedException {
    Answer answer = decide(assumptions);
    if (answer == Answer.UNKNOWN) {
      throw new SolverException("Entente answered unknown: " + solver.reasonUnknown());
    }
    return answer == Answer.UNSAT;
  }

  @Override
  public final org.sosy_lab.java_smt.api.Model getModel() {
    requireOpen();
    checkGenerateModels();
    Model model;
    try {
      model = solver.model();
    } catch (IllegalStateException noModel) {
      throw new IllegalStateException(NO_MODEL_HELP, noModel);
    }
    List<Term> formulas = new ArrayList<>(solver.assertions());
    formulas.addAll(lastAssumptions);
    formulas.addAll(otherListedTerms());
    return new ProverModel(this, creator, model, formulas);
  }

  /** Terms whose symbols a model lists, beside the assertions and assumptions. */
  List<Term> otherListedTerms() {
    return List.of();
  }

  @Override
  public final List<BooleanFormula> getUnsatCore() {
    requireOpen();
    checkGenerateUnsatCores();
    return solver.unsatCore().stream()
        .map(name -> Objects.requireNonNull(named.get(name)))
        .distinct()
        .toList();
  }

  @Override
  public final Optional<List<BooleanFormula>> unsatCoreOverAssumptions(
      Collection<BooleanFormula> assumptions) throws SolverException, InterruptedException {
    checkGenerateUnsatCoresOverAssumptions();
    return isUnsatWithAssumptions(assumptions)
        ? Optional.of(creator.formulas(solver.unsatAssumptions()))
        : Optional.empty();
  }

  /**
   * Entente leaves out the predicates that do not matter. Tools count and compare the assignments,
   * so each is completed in all ways, which takes no further check.
   */
  @Override
  public final <R> R allSat(AllSatCallback<R> callback, List<BooleanFormula> important)
      throws InterruptedException, SolverException {
    checkGenerateAllSat();
    List<Term> predicates = creator.terms(ImmutableSet.copyOf(important));
    Iterator<Map<Term, Boolean>> partial = stoppably(() -> solver.allSat(predicates).iterator());
    while (stoppably(partial::hasNext)) {
      Map<Term, Boolean> values = new HashMap<>(partial.next());
      List<Term> free = predicates.stream().filter(one -> !values.containsKey(one)).toList();
      free.forEach(predicate -> values.put(predicate, false));
      do {
        throwIfStopped();
        callback.apply(
            creator.formulas(
                Lists.transform(
                    predicates,
                    one -> values.getOrDefault(one, false) ? one : Booleans.negation(one))));
      } while (countUp(free, values));
    }
    return callback.getResult();
  }

  /** Adds one to the binary number that the predicates spell, unless all of them are true. */
  private static boolean countUp(List<Term> digits, Map<Term, Boolean> values) {
    for (Term digit : digits) {
      boolean carries = values.getOrDefault(digit, false);
      values.put(digit, !carries);
      if (!carries) {
        return true;
      }
    }
    return false;
  }

  @Override
  public final ImmutableMap<String, String> getStatistics() {
    return ImmutableMap.copyOf(Maps.transformValues(solver.statistics(), String::valueOf));
  }

  @Override
  public final void close() {
    if (!closed) {
      shutdown.unregister(listener);
    }
    super.close();
  }
}
