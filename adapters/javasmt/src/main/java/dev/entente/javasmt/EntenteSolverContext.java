package dev.entente.javasmt;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableSet;
import dev.entente.api.option.Options;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.script.ScriptRunner;
import java.util.Objects;
import java.util.function.Supplier;
import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.java_smt.SolverContextFactory.Solvers;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.InterpolatingProverEnvironment;
import org.sosy_lab.java_smt.api.OptimizationProverEnvironment;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.basicimpl.AbstractNumeralFormulaManager.NonLinearArithmetic;

/**
 * Entente behind the interfaces of JavaSMT.
 *
 * <pre>{@code
 * try (SolverContext context = EntenteSolverContext.create();
 *     ProverEnvironment prover = context.newProverEnvironment()) {
 *   prover.addConstraint(context.getFormulaManager().parse("(assert (< 1 0))"));
 *   System.out.println(prover.isUnsat());
 * }
 * }</pre>
 *
 * <p>As with JavaSMT's other solvers, a context and all that it makes are for one thread at a time.
 * Only a shutdown may be requested from another. Different contexts are independent.
 */
public final class EntenteSolverContext implements SolverContext {
  /** Making a factory runs Guice, so all contexts share one. */
  private static final Supplier<SolverFactory> FACTORY = Suppliers.memoize(SolverFactory::discover);

  private final ShutdownNotifier shutdown;
  private final Options options;
  private final Creator creator = new Creator();
  private final Formulas formulas;
  private boolean closed;

  private EntenteSolverContext(
      ShutdownNotifier shutdown, Options options, NonLinearArithmetic nonLinear) {
    this.shutdown = Objects.requireNonNull(shutdown);
    this.options = options;
    formulas = new Formulas(creator, FACTORY.get().signatures(), nonLinear);
    newSolver(options); // A bad option is reported here, and not by the first prover.
  }

  /** A context with the default options, which nothing shuts down. */
  public static SolverContext create() {
    return create(ShutdownNotifier.createDummy());
  }

  /** A context with the default options, whose provers stop when the notifier says so. */
  public static SolverContext create(ShutdownNotifier shutdown) {
    return create(shutdown, Options.DEFAULTS, NonLinearArithmetic.USE);
  }

  /**
   * A context whose provers have the given options of Entente.
   *
   * @param nonLinear what becomes of a non-linear product or quotient: with {@code USE}, making one
   *     throws an {@link UnsupportedOperationException}; otherwise it is an uninterpreted function
   * @throws dev.entente.api.option.OptionException if an option is unknown or has a bad value
   */
  public static SolverContext create(
      ShutdownNotifier shutdown, Options options, NonLinearArithmetic nonLinear) {
    return new EntenteSolverContext(shutdown, options, nonLinear);
  }

  private Solver newSolver(Options chosen) {
    checkState(!closed, "the context is closed");
    return FACTORY.get().newSolver(chosen);
  }

  @Override
  public FormulaManager getFormulaManager() {
    return formulas;
  }

  @Override
  public ProverEnvironment newProverEnvironment(ProverOptions... wanted) {
    return new PlainProver(creator, newSolver(options), shutdown, ImmutableSet.copyOf(wanted));
  }

  @Override
  public InterpolatingProverEnvironment<?> newProverEnvironmentWithInterpolation(
      ProverOptions... wanted) {
    Solver solver = newSolver(options.with(SolverOptions.PRODUCE_INTERPOLANTS, true));
    return new InterpolatingProver(creator, solver, shutdown, ImmutableSet.copyOf(wanted));
  }

  @Override
  public OptimizationProverEnvironment newOptimizationProverEnvironment(ProverOptions... wanted) {
    return new OptimisingProver(creator, newSolver(options), shutdown, ImmutableSet.copyOf(wanted));
  }

  @Override
  public String getVersion() {
    return "Entente " + ScriptRunner.version();
  }

  /**
   * JavaSMT's enumeration of solvers has no constant for Entente. Another's would lead a tool to
   * assume that solver's features and faults.
   *
   * @throws UnsupportedOperationException always; {@link #getVersion} starts with the name
   */
  @Override
  public Solvers getSolverName() {
    throw new UnsupportedOperationException(
        "JavaSMT's Solvers has no constant for Entente: use getVersion");
  }

  @Override
  public void close() {
    closed = true;
  }
}
