package dev.entente.javasmt;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import dev.entente.api.Answer;
import dev.entente.api.term.Term;
import dev.entente.optimiser.Objective;
import dev.entente.optimiser.Optimiser;
import dev.entente.optimiser.Optimum;
import dev.entente.optimiser.Priority;
import dev.entente.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.common.rationals.Rational;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.OptimizationProverEnvironment;
import org.sosy_lab.java_smt.api.OptimizationProverEnvironment.OptStatus;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.api.SolverException;

/**
 * The prover whose every check optimises. Several objectives are independent, as by default in
 * JavaSMT's other optimising solvers, and the model is optimal for the first.
 */
final class OptimisingProver extends Prover<@Nullable Void>
    implements OptimizationProverEnvironment {
  private final Optimiser optimiser;

  /** Every objective so far, popped or not, at the index that is its handle. */
  private final List<Objective> handles = new ArrayList<>();

  OptimisingProver(
      Creator creator, Solver solver, ShutdownNotifier shutdown, Set<ProverOptions> options) {
    super(creator, solver, shutdown, options);
    optimiser = new Optimiser(solver).setPriority(Priority.INDEPENDENT);
  }

  @Override
  protected @Nullable Void addConstraintImpl(BooleanFormula constraint) {
    add(constraint);
    return null;
  }

  @Override
  public int maximize(Formula objective) {
    return handleOf(() -> optimiser.maximise(creator.term(objective)));
  }

  @Override
  public int minimize(Formula objective) {
    return handleOf(() -> optimiser.minimise(creator.term(objective)));
  }

  private int handleOf(Supplier<Objective> objective) {
    requireOpen();
    handles.add(Refusals.translating(objective));
    return handles.size() - 1;
  }

  @Override
  Answer search(List<Term> assumptions) {
    return optimiser.check(assumptions);
  }

  @Override
  List<Term> otherListedTerms() {
    return Lists.transform(optimiser.objectives(), Objective::term);
  }

  @Override
  public OptStatus check() throws InterruptedException, SolverException {
    return switch (decide(List.of())) {
      case SAT -> OptStatus.OPT;
      case UNSAT -> OptStatus.UNSAT;
      case UNKNOWN -> OptStatus.UNDEF;
    };
  }

  @Override
  public Optional<Rational> upper(int handle, Rational epsilon) {
    return bound(handle, Optimum::upperBound, epsilon);
  }

  @Override
  public Optional<Rational> lower(int handle, Rational epsilon) {
    return bound(handle, Optimum::lowerBound, epsilon);
  }

  private Optional<Rational> bound(
      int handle,
      Function<Optimum, Optional<dev.entente.api.term.Rational>> side,
      Rational epsilon) {
    requireOpen();
    checkArgument(0 <= handle && handle < handles.size(), "no objective has the handle %s", handle);
    Optimum optimum = optimiser.optimum(handles.get(handle));
    Optional<Rational> bound = side.apply(optimum).map(Creator::rational);
    return switch (optimum.status()) {
      case UNBOUNDED -> Optional.empty();
      case APPROACHED ->
          bound.map(
              limit -> limit.plus(optimum.objective().isMaximised() ? epsilon.negate() : epsilon));
      default -> bound;
    };
  }
}
