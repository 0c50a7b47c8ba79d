package dev.entente.lab.theorems;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Terms;
import dev.entente.combination.common.CombinationOptions;
import dev.entente.lab.Fixtures;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.lab.generate.CombinationGenerator;
import dev.entente.solver.SolverOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class TheoremCheckerTest {
  private static final Lab LAB = Fixtures.LAB;

  private static Problem counterexample() throws IOException {
    return Fixtures.problem(Files.readString(Path.of("../examples/theorems-counterexample.smt2")));
  }

  /** The property theorems.count asks for more. */
  @Test
  void onlyABackjumpOutOfASatisfiableSubtreeBreaksATheorem() {
    long splits = 0;
    for (int seed = 0; seed < Integer.getInteger("theorems.count", 200); seed++) {
      Problem problem = CombinationGenerator.mixed(seed).problem(seed, LAB);
      for (Claim claim : Claim.values()) {
        ClaimCheck result = new ClaimCheck(LAB, claim, problem);
        assertThat(result.replay.answer())
            .isEqualTo(result.dtc.answer())
            .isNotEqualTo(Answer.UNKNOWN);
        if (result.isViolation()) {
          assertThat(seed).as("only odd seeds are not convex").isOdd();
          assertThat(result.abandonedEqualities()).as("%s, %s", problem.name(), claim).isPresent();
        }
        splits += result.replay.count("no_br") > 1 ? 1 : 0;
      }
    }
    assertThat(splits).isGreaterThan(30);
  }

  @Test
  void theProofThatCorrespondsToFigure7IsFigure3() {
    Lab ordered = LAB.with(CombinationOptions.INTERFACE_ORDER, "v1=v4,v1=v3,v5=v6,v2=v4,v2=v3");
    ClaimCheck result =
        new ClaimCheck(ordered, Claim.THEOREM_2_NONE, Fixtures.example("non-convex-as-drawn.smt2"));
    assertThat(result.dtc.count("dtc_br")).isEqualTo(6);
    assertThat(result.replay.statistics()).containsEntry("no_br", 3L).containsEntry("no_ded", 3L);
    assertThat(result.unusedLemmas()).isEmpty();
  }

  /** EUF refutes x = b alone, and also has a shorter, minimal conflict with the choice c ≠ d. */
  @Test
  void aConflictDoesNotBlameAChoiceThatItCanDoWithout() {
    Problem problem =
        Fixtures.problem(
            """
        (declare-fun f (Int) Int) (declare-const a Int) (declare-const b Int) (declare-const x Int)
        (declare-const c Int) (declare-const d Int)
        (assert (and (<= a x) (<= x (+ a 1)) (= b (+ a 1)) (<= c (+ d 9))))
        (assert (and (not (= (f x) (f a))) (= c (f x)) (= d (f b)) (not (= (f c) (f d)))))
        (check-sat)
        """);
    ClaimCheck result =
        new ClaimCheck(
            LAB.with(CombinationOptions.INTERFACE_ORDER, "c=d,x=a,x=b"),
            Claim.THEOREM_2_NONE,
            problem);
    assertThat(result.dtc.count("dtc_br")).isEqualTo(3);
    assertThat(result.isViolation()).isFalse();
  }

  @Test
  void theCounterexampleBreaksBothTheoremsWhicheverEqualityComesFirst() throws IOException {
    for (String order : List.of("a=b,c=d", "c=d,a=b")) {
      for (Claim claim : Claim.values()) {
        ClaimCheck result =
            new ClaimCheck(
                LAB.with(CombinationOptions.INTERFACE_ORDER, order), claim, counterexample());
        assertThat(result.replay.statistics())
            .containsEntry("no_br", 1L)
            .containsEntry("no_ded", 2L);
        assertThat(claim.size(result.dtc, "dtc")).isEqualTo(claim == Claim.THEOREM_1 ? 2 : 4);
      }
    }
  }

  @Test
  void aViolationIsReportedWithItsCauseAndASmallerExample() throws IOException {
    TheoremChecker theorems = new TheoremChecker(LAB);
    theorems.check(counterexample().and(Terms.constant("padding", Sort.BOOL)));
    theorems.check(Fixtures.problem(Fixtures.CYCLE));
    String report = Fixtures.printed(out -> assertThat(theorems.print(out)).isFalse());
    assertThat(Fixtures.rows(report)).contains("Theorem 2, no deduction 1 1 0 7 6 6");
    assertThat(report)
        .contains("2 > 1; DTC backjumped out of a satisfiable subtree", "(assert (>= a b))")
        .doesNotContain("padding");
  }

  @Test
  void whatIsUndecidedOrNoConjunctionIsNotSaidToHold() {
    TheoremChecker limited = new TheoremChecker(LAB.with(SolverOptions.WORK_LIMIT, 1L));
    limited.check(Fixtures.example("non-convex.smt2"));
    assertThat(Fixtures.rows(Fixtures.printed(out -> assertThat(limited.print(out)).isFalse())))
        .contains("Theorem 2, no deduction 0 0 1 0 0 0");
    TheoremChecker refused = new TheoremChecker(LAB);
    refused.check(
        Fixtures.script(
            "(declare-const a Bool) (declare-const b Bool) (assert (or a b)) (check-sat)"));
    assertThat(Fixtures.printed(out -> assertThat(refused.print(out)).isFalse()))
        .contains("Not checked: test is no conjunction");
  }
}
