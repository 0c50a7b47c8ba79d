package dev.entente.javasmt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.sosy_lab.common.ShutdownManager;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.BooleanFormulaManager;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.IntegerFormulaManager;
import org.sosy_lab.java_smt.api.NumeralFormula.IntegerFormula;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.basicimpl.AbstractNumeralFormulaManager.NonLinearArithmetic;

/** Runs each test of a subclass in a new context of each chosen solver. */
@ParameterizedClass
@MethodSource("dev.entente.javasmt.Backend#chosen")
abstract class OnEachBackend {
  @Parameter Backend backend;

  final ShutdownManager shutdown = ShutdownManager.create();
  SolverContext context;
  FormulaManager formulas;
  BooleanFormulaManager booleans;
  IntegerFormulaManager integers;
  BooleanFormula p;
  BooleanFormula q;
  IntegerFormula x;
  IntegerFormula y;

  @BeforeEach
  final void openContext() {
    context = backend.newContext(shutdown.getNotifier(), NonLinearArithmetic.USE);
    formulas = context.getFormulaManager();
    booleans = formulas.getBooleanFormulaManager();
    integers = formulas.getIntegerFormulaManager();
    p = booleans.makeVariable("p");
    q = booleans.makeVariable("q");
    x = integers.makeVariable("x");
    y = integers.makeVariable("y");
  }

  @AfterEach
  final void closeContext() {
    context.close();
  }

  /** Skips the test on the solvers that lack its feature in JavaSMT 5.0.1. */
  final void lackedBy(Backend... lacking) {
    assumeFalse(List.of(lacking).contains(backend), backend + " lacks this feature");
  }

  final IntegerFormula number(long value) {
    return integers.makeNumber(value);
  }

  final BooleanFormula is(IntegerFormula term, long value) {
    return integers.equal(term, number(value));
  }

  final boolean isUnsat(BooleanFormula... conjuncts) throws Exception {
    try (ProverEnvironment prover = context.newProverEnvironment()) {
      prover.addConstraint(booleans.and(conjuncts));
      return prover.isUnsat();
    }
  }

  final void assertValid(BooleanFormula formula) throws Exception {
    assertThat(isUnsat(booleans.not(formula))).as("%s is valid", formula).isTrue();
  }

  final void assertEquivalent(BooleanFormula one, BooleanFormula other) throws Exception {
    assertValid(booleans.equivalence(one, other));
  }

  /** A prover that has found a model of the conjuncts. */
  final ProverEnvironment satisfying(BooleanFormula... conjuncts) throws Exception {
    ProverEnvironment prover = context.newProverEnvironment(ProverOptions.GENERATE_MODELS);
    prover.push(booleans.and(conjuncts));
    assertThat(prover.isUnsat()).isFalse();
    return prover;
  }
}
