package dev.entente.integration.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.solver.SolverFactory;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BitVectorScriptsTest {
  private static final SolverFactory FACTORY = SolverFactory.discover();

  private static String firstResponse(String script) {
    return new Run(script, Map.of(), FACTORY).nextResponse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"dtc", "no", "dtc-strategy1", "dtc-basic"})
  void functionsAndArraysCountTheValuesOfSmallWidths(String combination) {
    String script =
        """
        (declare-sort U 0)
        (declare-fun f (U) (_ BitVec 1))
        (declare-const u U) (declare-const v U) (declare-const w U)
        (define-sort Table () (Array (_ BitVec 1) (_ BitVec 1)))
        (declare-const a Table) (declare-const b Table)
        (declare-const n Int)
        (check-sat-assuming ((distinct (f u) (f v))))
        (check-sat-assuming ((distinct (f u) (f v) (f w))))
        (assert (and (distinct a b) (= (select a (f u)) (select b (f u)))))
        (check-sat)
        (check-sat-assuming ((= (select a (bvnot (f u))) (select b (bvnot (f u))))))
        (check-sat-assuming ((= (sbv_to_int (concat (f u) (f v))) n) (< n (- 1))))
        (check-sat-assuming ((= (sbv_to_int (concat (f u) (f v))) n) (> n 1)))
        """;
    Run run = new Run(script, Map.of("combination", combination), FACTORY);
    for (int i = 0; i < 3; i++) {
      assertThat(run.nextResponse()).isEqualTo("sat");
      assertThat(run.nextResponse()).isEqualTo("unsat");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(= (bvult x y) (< (bv2nat x) (bv2nat y)))",
        "(= (= x y) (= (sbv_to_int x) (sbv_to_int y)))",
        "(= (bv2nat (bvadd x y)) (mod (+ (bv2nat x) (bv2nat y)) 4294967296))",
        "(= (bvsub x y) ((_ int_to_bv 32) (- (sbv_to_int x) (bv2nat y))))",
        "(= (sbv_to_int (bvashr x #x00000002)) (div (sbv_to_int x) 4))",
        "(=> (= x #xfffffff9) (= (div (sbv_to_int x) 3) (- 3)))"
      })
  void theArithmeticOfConvertedWordsIsDoneInWords(String law) {
    String declarations = "(declare-const x (_ BitVec 32))(declare-const y (_ BitVec 32))";
    Run run =
        new Run(
            declarations + "(assert (not " + law + "))(check-sat)",
            Map.of("work-limit", "5000000"),
            FACTORY);
    assertThat(run.nextResponse()).isEqualTo("unsat");
  }

  @Test
  void sortsAndValuesArePrintedAsTheyAreRead() {
    Run run =
        new Run(
            """
            (set-option :produce-models true)
            (declare-const x (_ BitVec 8))
            (assert (= (bvmul x (_ bv3 8)) #x01))
            (check-sat)
            (get-value (x ((_ extract 2 0) x) ((as const (Array (_ BitVec 2) (_ BitVec 8))) x)))
            """,
            Map.of(),
            FACTORY);
    assertThat(run.nextResponse()).isEqualTo("sat");
    assertThat(run.nextResponse())
        .contains("(x #xab)", " #b011)", "((as const (Array (_ BitVec 2) (_ BitVec 8))) #xab)");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDefinedFunctionStandsForAnArrayThatIsOnlyRead(boolean producesProofs) {
    String script =
        """
        (declare-const memory (Array (_ BitVec 8) (_ BitVec 8)))
        (declare-const p Bool) (declare-const k (_ BitVec 8))
        (define-fun filled ((i (_ BitVec 8))) (_ BitVec 8) (ite (bvult i #x10) i (select memory i)))
        (define-fun later () (Array (_ BitVec 8) (_ BitVec 8)) (store (ite p filled memory) k #xff))
        (check-sat-assuming ((distinct (select later #x03) #x03 #xff)))
        (check-sat-assuming (p (distinct (select later #x03) #x03 #xff)))
        (check-sat-assuming (p (= (select later #x03) #xff)))
        (check-sat-assuming ((distinct (select later #x20) (select memory #x20) #xff)))
        (assert (= later memory))
        (check-sat)
        """;
    Run run =
        new Run("(set-option :produce-proofs " + producesProofs + ")" + script, Map.of(), FACTORY);
    for (int i = 0; i < 2; i++) {
      assertThat(run.nextResponse()).isEqualTo("sat");
      assertThat(run.nextResponse()).isEqualTo("unsat");
    }
    assertThat(run.nextResponse()).contains("filled can stand for an array only where select");
    assertThat(run.nextResponse()).isEqualTo("unknown");
  }

  @Test
  void anErrorNamesItsCause() {
    assertThat(firstResponse("(declare-const x (_ BitVec 99999999999))"))
        .contains("at most 65536 bits");
    assertThat(firstResponse("(declare-const x (_ BitVec 0))")).contains("at least one bit");
    assertThat(firstResponse("(assert (= #b12 #b11))")).contains("#b12 is not a binary number");
    assertThat(firstResponse("(assert (= ((_ extract 2 0) #b11) #b011))"))
        .contains("cannot extract bits 2 down to 0 of (_ BitVec 2)");
    assertThat(firstResponse("(set-logic QF_LIA)(declare-const x (_ BitVec 8))"))
        .contains("the logic QF_LIA does not include bit-vectors");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(declare-const y BitVec)",
        "(declare-const y (BitVec 8))",
        "(assert (= #b0 (extract 0 0 #b1)))",
        "(assert (= #b0 ((_ bvnone 1) #b1)))"
      })
  void aNameInTheWrongFormIsNotCalledAMissingFeature(String command) {
    assertThat(firstResponse(command)).contains("is not known in this form");
  }

  @Test
  void aSortErrorShowsTheIndicesOfItsSymbols() {
    assertThat(
            firstResponse(
                "(declare-const x (_ BitVec 4))(assert (= x ((_ extract 7 0) ((_ zero_extend 1) x))))"))
        .contains("in ((_ extract 7 0) ((_ zero_extend 1) x))");
  }
}
