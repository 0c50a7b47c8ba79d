package dev.entente.javasmt;

import dev.entente.solver.Solver;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;

/** The prover that only decides. */
final class PlainProver extends Prover<@Nullable Void> implements ProverEnvironment {
  PlainProver(
      Creator creator, Solver solver, ShutdownNotifier shutdown, Set<ProverOptions> options) {
    super(creator, solver, shutdown, options);
  }

  @Override
  protected @Nullable Void addConstraintImpl(BooleanFormula constraint) {
    add(constraint);
    return null;
  }
}
