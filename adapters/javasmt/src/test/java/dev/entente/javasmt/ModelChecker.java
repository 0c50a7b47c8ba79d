package dev.entente.javasmt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.BooleanFormulaManager;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.InterpolatingProverEnvironment;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverException;

/**
 * The algorithm of {@code examples/model-checker}, on JavaSMT's interfaces (McMillan,
 * "Interpolation and SAT-Based Model Checking").
 */
final class ModelChecker {
  /** Formulas over the variables. In {@code step}, {@code x@1} is the next value of {@code x}. */
  record Program(
      List<? extends Formula> variables,
      BooleanFormula initial,
      BooleanFormula step,
      BooleanFormula bad) {}

  private final SolverContext context;
  private final FormulaManager formulas;
  private final BooleanFormulaManager booleans;
  private final Program program;

  ModelChecker(SolverContext context, Program program) {
    this.context = context;
    this.program = program;
    formulas = context.getFormulaManager();
    booleans = formulas.getBooleanFormulaManager();
  }

  /** A variable's value after some steps. */
  static <T extends Formula> T at(FormulaManager formulas, T variable, int time) {
    String name = formulas.extractVariables(variable).keySet().iterator().next();
    return time == 0
        ? variable
        : formulas.makeVariable(formulas.getFormulaType(variable), name + "@" + time);
  }

  private BooleanFormula moved(BooleanFormula formula, int from, int to) {
    Map<Formula, Formula> renaming = new HashMap<>();
    for (Formula variable : program.variables) {
      for (int later = 0; later <= 1; later++) {
        renaming.put(at(formulas, variable, from + later), at(formulas, variable, to + later));
      }
    }
    return formulas.substitute(formula, renaming);
  }

  /** May run for ever if the program has infinitely many states. */
  boolean isSafe() throws SolverException, InterruptedException {
    for (int k = 1; ; k++) {
      BooleanFormula badLater = moved(program.bad, 0, k);
      for (int time = k - 1; time > 0; time--) {
        badLater =
            booleans.or(
                moved(program.bad, 0, time), booleans.and(moved(program.step, 0, time), badLater));
      }
      if (!isUnsat(
          program.initial, booleans.or(program.bad, booleans.and(program.step, badLater)))) {
        return false;
      }
      try (InterpolatingProverEnvironment<?> prover =
          context.newProverEnvironmentWithInterpolation()) {
        if (findsInvariant(prover, badLater)) {
          return true;
        }
      }
    }
  }

  private <T> boolean findsInvariant(
      InterpolatingProverEnvironment<T> prover, BooleanFormula badLater)
      throws SolverException, InterruptedException {
    T step = prover.addConstraint(program.step);
    prover.addConstraint(badLater);
    BooleanFormula reached = program.initial;
    T newest = prover.push(reached);
    while (prover.isUnsat()) {
      BooleanFormula successors = moved(prover.getInterpolant(List.of(newest, step)), 1, 0);
      prover.pop();
      if (isUnsat(successors, booleans.not(reached))) {
        return true;
      }
      reached = booleans.or(reached, successors);
      newest = prover.push(successors);
    }
    return false;
  }

  private boolean isUnsat(BooleanFormula one, BooleanFormula other)
      throws SolverException, InterruptedException {
    try (ProverEnvironment prover = context.newProverEnvironment()) {
      prover.push(booleans.and(one, other));
      return prover.isUnsat();
    }
  }
}
