package dev.entente.javasmt;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sosy_lab.common.rationals.Rational;
import org.sosy_lab.java_smt.api.Model.ValueAssignment;
import org.sosy_lab.java_smt.api.NumeralFormula.RationalFormula;
import org.sosy_lab.java_smt.api.OptimizationProverEnvironment;
import org.sosy_lab.java_smt.api.OptimizationProverEnvironment.OptStatus;
import org.sosy_lab.java_smt.api.RationalFormulaManager;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;

class OptimisationTest extends OnEachBackend {
  private static final Rational EPSILON = Rational.ofLongs(1, 1000);

  private OptimizationProverEnvironment newProver() {
    lackedBy(Backend.SMTINTERPOL, Backend.PRINCESS);
    return context.newOptimizationProverEnvironment(ProverOptions.GENERATE_MODELS);
  }

  @Test
  void objectivesAreIndependentAndEndWithTheirLevel() throws Exception {
    try (OptimizationProverEnvironment prover = newProver()) {
      prover.addConstraint(is(integers.add(x, y), 10));
      prover.addConstraint(integers.greaterThan(x, number(2)));
      prover.addConstraint(integers.greaterThan(y, number(0)));
      prover.push();
      int mostX = prover.maximize(x);
      int mostY = prover.maximize(y);
      assertThat(prover.check()).isEqualTo(OptStatus.OPT);
      assertThat(prover.upper(mostX, EPSILON)).contains(Rational.ofLong(9));
      assertThat(prover.lower(mostY, EPSILON)).contains(Rational.ofLong(7));
      prover.pop();
      int leastX = prover.minimize(x);
      assertThat(prover.isUnsat()).isFalse();
      assertThat(prover.lower(leastX, EPSILON)).contains(Rational.ofLong(3));
      assertThat(prover.getModelAssignments())
          .map(ValueAssignment::toString)
          .containsExactlyInAnyOrder("x: 3", "y: 7");
      prover.push(is(x, 0));
      assertThat(prover.check()).isEqualTo(OptStatus.UNSAT);
    }
  }

  @Test
  void aStrictBoundIsMissedByEpsilonAndNoBoundIsAbsent() throws Exception {
    try (OptimizationProverEnvironment prover = newProver()) {
      RationalFormulaManager rationals = formulas.getRationalFormulaManager();
      RationalFormula r = rationals.makeVariable("r");
      prover.addConstraint(rationals.lessThan(r, rationals.makeNumber(1)));
      int most = prover.maximize(r);
      int least = prover.minimize(r);
      int leastOfNegation = prover.minimize(rationals.negate(r));
      assertThat(prover.check()).isEqualTo(OptStatus.OPT);
      assertThat(prover.upper(most, EPSILON)).contains(Rational.ofLongs(999, 1000));
      assertThat(prover.lower(leastOfNegation, EPSILON)).contains(Rational.ofLongs(-999, 1000));
      assertThat(prover.lower(least, EPSILON)).isEmpty();
    }
  }
}
