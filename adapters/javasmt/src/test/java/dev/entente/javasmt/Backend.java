package dev.entente.javasmt;

import dev.entente.api.option.Options;
import java.util.Arrays;
import java.util.stream.Stream;
import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.common.configuration.Configuration;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.common.log.LogManager;
import org.sosy_lab.java_smt.SolverContextFactory;
import org.sosy_lab.java_smt.SolverContextFactory.Solvers;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.basicimpl.AbstractNumeralFormulaManager.NonLinearArithmetic;

/** The solvers that the suite can run on. Nothing else in the suite names a type of Entente. */
enum Backend {
  ENTENTE,
  SMTINTERPOL,
  PRINCESS;

  /** Entente alone, unless the property {@code javasmt.solvers} lists others. */
  static Stream<Backend> chosen() {
    return Arrays.stream(System.getProperty("javasmt.solvers", "ENTENTE").split(","))
        .map(Backend::valueOf);
  }

  SolverContext newContext(ShutdownNotifier shutdown, NonLinearArithmetic nonLinear) {
    if (this == ENTENTE) {
      return EntenteSolverContext.create(shutdown, Options.DEFAULTS, nonLinear);
    }
    try {
      Configuration configuration =
          Configuration.builder().setOption("solver.nonLinearArithmetic", nonLinear.name()).build();
      return SolverContextFactory.createSolverContext(
          configuration, LogManager.createNullLogManager(), shutdown, Solvers.valueOf(name()));
    } catch (InvalidConfigurationException invalid) {
      throw new AssertionError(invalid);
    }
  }

  SolverContext newContext() {
    return newContext(ShutdownNotifier.createDummy(), NonLinearArithmetic.USE);
  }
}
