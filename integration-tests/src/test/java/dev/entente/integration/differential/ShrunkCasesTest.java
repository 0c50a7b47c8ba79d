package dev.entente.integration.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.solver.SolverFactory;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The smallest scripts that show faults which generated cases can reach. */
class ShrunkCasesTest {
  @Test
  void theContractLetsAnArrayLemmaKnowThatAnIndexDiffersFromItsSuccessor() {
    String script =
        """
        (declare-const a (Array Int Int))
        (declare-const i Int)
        (assert (= (store a (+ i 1) i) (store a i i)))
        (assert (distinct a (store a i i)))
        (check-sat)
        """;
    Run run = new Run(script, Map.of("check-contracts", "true"), SolverFactory.discover());
    assertThat(run.nextResponse()).isEqualTo("unsat");
  }

  @Test
  void theContractReadsTheWitnessOfAnArrayDisequalityFromTheModel() {
    String script =
        """
        (declare-const a (Array Real Bool))
        (declare-const i Int)
        (declare-const b Bool)
        (declare-const r Real)
        (assert (select a (to_real i)))
        (assert (=> b (= (store a r true) a)))
        (check-sat)
        """;
    Run run = new Run(script, Map.of("check-contracts", "true"), SolverFactory.discover());
    assertThat(run.nextResponse()).isEqualTo("sat");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dtc", "dtc-basic", "dtc-strategy1"})
  void aTheoryThatMayNotDeduceCanPropagateAnAtomThatItHasJustAskedFor(String combination) {
    String script =
        """
        (declare-fun p (Real) Bool)
        (declare-fun f (Bool) Real)
        (declare-const x Real)
        (declare-const y Real)
        (assert (p x))
        (assert (< y (f (p x))))
        (check-sat)
        """;
    Map<String, String> settings = Map.of("combination", combination, "deduction", "none");

    assertThat(new Run(script, settings, SolverFactory.discover()).nextResponse()).isEqualTo("sat");
  }

  @Test
  void theAuditOfAChainLetsAPartialCheckMissTheConflictOfADisequality() {
    String script =
        """
        (set-logic QF_IDL)
        (declare-const i0 Int)
        (declare-const i5 Int)
        (declare-const i6 Int)
        (declare-const i1 Int)
        (assert (or true true))
        (assert (or (distinct i0 1) (distinct 9223372036854775808 i0)))
        (push 1)
        (assert (= i5 i6))
        (assert (= (- (- i6 1) (ite false i5 i1)) (- 1)))
        (check-sat)
        """;
    Map<String, String> settings =
        Map.of(
            "chain",
            "eq,dl",
            "check-contracts",
            "true",
            "dl.propagation",
            "dense",
            "dpll.sign-turn",
            "1",
            "seed",
            "40",
            "simplify",
            "false");

    assertThat(new Run(script, settings, SolverFactory.discover()).nextResponse()).isEqualTo("sat");
  }

  @Test
  void strategy1CountsItsPassOverTheAssignmentForEachEqualityThatItSelects() {
    int variables = 40;
    StringBuilder script = new StringBuilder("(declare-fun p (Real) Bool)");
    for (int i = 0; i < variables; i++) {
      script.append("(declare-const x# Real)(assert (and (p x#) (> x# 0)))".replace("#", "" + i));
    }
    Map<String, String> settings =
        Map.of(
            "combination", "dtc-strategy1", "dtc-strategy1.pruning", "weak", "preprocess", "false");
    Run run = new Run(script + "(check-sat)", settings, SolverFactory.discover());

    int equalities = variables * (variables - 1) / 2;
    assertThat(run.nextResponse()).isEqualTo("sat");
    assertThat(run.statistic("work")).isGreaterThan(equalities * equalities / 2);
  }

  @Test
  void chronologicalBacktrackingLeavesNoLemmaFalse() {
    String script =
        """
        (declare-const i0 Int)
        (declare-const i1 Int)
        (declare-const abi0 (Array Bool Int))
        (declare-const b3 Bool)
        (declare-const b0 Bool)
        (declare-fun f1 ((Array Bool Int)) (Array Bool Int))
        (assert (or (>= i0 i1) (= (store abi0 true (- i0)) (store (store abi0 true i0) b3 i0))))
        (assert (= abi0 (store (store abi0 true (- i0)) b0 (- i0))))
        (assert (not (= (f1 abi0) (f1 (store abi0 true (- i0))))))
        (check-sat)
        """;
    Map<String, String> settings =
        Map.of("dpll.theory-backjumping", "false", "dpll.theory-learning", "false");

    assertThat(new Run(script, settings, SolverFactory.discover()).nextResponse())
        .isEqualTo("unsat");
  }

  @Test
  void anEndlessFaceWithIntegerPointsIsRoundedRatherThanBranchedAlong() throws IOException {
    Run run = run("endless-face.smt2", Map.of("combination", "no"));
    assertThat(run.nextResponse()).isEqualTo("sat");
    assertThat(run.statistic("probe.lia.branches")).isLessThan(500);
  }

  @Test
  void branchingDoesNotRunAwayUnderOneAssignment() throws IOException {
    Run run = run("endless-branching.smt2", Map.of("work-limit", "20000000"));
    assertThat(List.of(run.nextResponse(), run.nextResponse())).containsOnly("sat");
    assertThat(run.statistic("lia.branches")).isLessThan(500);
  }

  @ParameterizedTest
  @ValueSource(strings = {"colliding-signatures.smt2", "colliding-signatures-shared.smt2"})
  void aCollisionOfHashesHidesNoCongruence(String name) throws IOException {
    assertThat(run(name, Map.of()).nextResponse()).isEqualTo("unsat");
  }

  private Run run(String resource, Map<String, String> settings) throws IOException {
    try (InputStream file = getClass().getResourceAsStream(resource)) {
      String script = new String(file.readAllBytes(), StandardCharsets.UTF_8);
      return new Run(script, settings, SolverFactory.discover());
    }
  }
}
