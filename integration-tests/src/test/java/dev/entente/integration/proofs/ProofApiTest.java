package dev.entente.integration.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.proof.Proof;
import dev.entente.proof.ProofStep;
import dev.entente.smtlib.Printer;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Proofs as Java values. */
class ProofApiTest {
  private static final SolverFactory FACTORY = SolverFactory.discover();
  private static final Options PROOFS = Options.DEFAULTS.with(SolverOptions.PRODUCE_PROOFS, true);
  private static final Term X = Terms.constant("x", Sort.REAL);
  private static final Term Y = Terms.constant("y", Sort.REAL);

  private static Solver refuted(Options options) {
    Solver solver =
        FACTORY.newSolver(options).add(Terms.lt(X, Y)).add(Terms.gt(Y, Terms.integer(9)));
    solver.add(Terms.lt(Y, Terms.integer(20))).add(Terms.gt(X, Terms.integer(30)));
    assertThat(solver.check()).isEqualTo(Answer.UNSAT);
    return solver;
  }

  @Test
  void aProofEndsInTheEmptyClauseAndAssumesOnlyWhatItNeeds() {
    Solver solver = refuted(PROOFS);
    Proof proof = solver.proof();
    ProofStep last = proof.steps().get(proof.steps().size() - 1);

    assertThat(last.positive()).isEmpty();
    assertThat(last.negative()).isEmpty();
    assertThat(proof.holes()).isEmpty();
    assertThat(proof.steps())
        .filteredOn(step -> step.rule().equals("assume"))
        .flatMap(ProofStep::positive)
        .containsExactlyInAnyOrder(
            Terms.lt(X, Y), Terms.lt(Y, Terms.integer(20)), Terms.gt(X, Terms.integer(30)));
  }

  @Test
  void theCheckerConfirmsAProofAgainstThePrintedFormulas() {
    Term sum = Terms.add(X, Y, Terms.integer(-4));
    Term assertion = Terms.and(Terms.lt(X, sum), Terms.lt(sum, Y));
    Term assumption = Terms.lt(Y, X);
    Solver solver = FACTORY.newSolver(PROOFS).add("between", assertion);
    solver.check(assumption);
    String script = "(set-logic ALL)" + Printer.script(List.of(assertion, assumption));

    assertThat(ProofChecker.check(script, solver.proof().toString()).verdict())
        .isEqualTo(ProofChecker.Verdict.VALID);
  }

  @Test
  void aProofOutlivesChangesToItsSolver() {
    Solver solver = refuted(PROOFS);
    Proof proof = solver.proof();
    String text = proof.toString();

    solver.push().check(Terms.eq(X, Y));
    solver.proof();

    assertThat(proof.toString()).isEqualTo(text);
  }

  @Test
  void anEngineThatCannotJustifyAndFurtherThreadsAreLeftOut() {
    Options options = PROOFS.with(SolverOptions.ENGINE, "gdpll").with(SolverOptions.THREADS, 2L);

    assertThat(refuted(options).proof().holes()).isEmpty();
  }

  @Test
  void theAnswerStandsWhereItsProofIsBeyondTheLimit() {
    assertThatThrownBy(refuted(PROOFS.with(SolverOptions.PROOF_LIMIT, 5L))::proof)
        .hasMessageContaining("logged more than 5 literals");
    assertThatThrownBy(refuted(PROOFS.with(SolverOptions.PROOF_LIMIT, 45L))::proof)
        .hasMessageContaining("more than 45 steps");
  }

  @Test
  void thereIsNoProofWithoutTheOption() {
    assertThatThrownBy(refuted(Options.DEFAULTS)::proof)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("produce-proofs");
  }

  @Test
  void deepTermsAreProvedAndPrintedWithoutRecursion() {
    Sort sort = Sort.declare("U");
    FunctionSymbol f = FunctionSymbol.declare("f", List.of(sort), sort);
    Term left = Terms.constant("a", sort);
    Term right = Terms.constant("b", sort);
    Term formula = Terms.eq(left, right);
    for (int depth = 0; depth < 10_000; depth++) {
      left = Terms.apply(f, left);
      right = Terms.apply(f, right);
      formula = Terms.not(Terms.implies(formula, Terms.FALSE));
    }
    Solver solver = FACTORY.newSolver(PROOFS).add(formula);

    assertThat(solver.check(Terms.not(Terms.eq(left, right)))).isEqualTo(Answer.UNSAT);
    assertThat(solver.proof().holes()).isEmpty();
    assertThat(solver.proof().toString().length()).isLessThan(10_000_000);
  }
}
