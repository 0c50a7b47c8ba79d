package dev.entente.theory.lia;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverOptions;
import dev.entente.theory.lia.relaxation.Relaxation;
import dev.entente.theory.lra.number.DeltaRational;
import dev.entente.theory.lra.simplex.LinearSolver;
import org.junit.jupiter.api.Test;

class RelaxationTest {
  /** Leaves an unknown at a fraction, as a backtrack can, and rounds it. */
  private static TheorySolver straying(TheoryContext context) {
    return new LinearSolver(context) {
      @Override
      protected Verdict searchForIntegers() {
        simplex()
            .moveTo(
                simplex().variables().unknowns().get(0), DeltaRational.of(Rational.of(7, 3), 0));
        return new Relaxation(context, simplex()).roundNonBasics(false);
      }
    };
  }

  @Test
  void aNonBasicIntegerAtAFractionMovesToTheNearestInteger() {
    Term x = Terms.constant("x", Sort.INT);
    Solver solver =
        Variants.factory(RelaxationTest::straying)
            .newSolver(Options.DEFAULTS.with(SolverOptions.PREPROCESS, false));
    assertThat(solver.add(Terms.ge(x, Terms.integer(0))).check()).isEqualTo(Answer.SAT);
    assertThat(solver.model().evaluate(x)).isEqualTo(Terms.integer(2));
  }
}
