package dev.entente.integration.proofs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.option.Options;
import dev.entente.integration.examples.Examples;
import dev.entente.integration.proofs.ProofChecker.Verdict;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.script.ScriptRunner;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Proofs of scripts, as SMTInterpol's checker judges them. */
class ProofTest {
  private static final String ON = "(set-option :produce-proofs true)";
  private static final String INTEGERS =
      "(set-logic ALL)(declare-const x Int)(declare-const y Int)(declare-const z Int)"
          + "(declare-const p Bool)(declare-const q Bool)(declare-fun f (Int) Int)";
  private static final String REALS =
      "(set-logic QF_LRA)(declare-const x Real)(declare-const y Real)";
  private static final String ARRAYS =
      INTEGERS + "(declare-const a (Array Int Int))(declare-const b (Array Int Int))";
  private static final String LISTS =
      INTEGERS
          + "(declare-datatypes ((L 0)) (((nil) (cons (head Int) (tail L)))))"
          + "(declare-const l L)(declare-const m L)";

  private static String proofOf(String problem, Options options) {
    String output = Examples.run(ON + problem + "(check-sat)(get-proof)", options);
    assertThat(output).startsWith("unsat");
    return output.substring("unsat".length());
  }

  private static void assertValid(String problem, String proof) {
    assertThat(ProofChecker.check(problem, proof))
        .isEqualTo(new ProofChecker.Report(Verdict.VALID, ""));
  }

  private static void assertProved(String problem) {
    assertValid(problem, proofOf(problem, Options.DEFAULTS));
    assertValid(
        problem,
        proofOf(problem, Options.DEFAULTS.with("simplify", "false").with("preprocess", "false")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(assert false)",
        "(assert (xor p q (= p (not q))))",
        "(assert (not (=> p q (ite p q false))))",
        "(assert (distinct p q (not p)))",
        "(assert (< x y z (+ x 2)))",
        "(assert (= x y z))(assert (distinct (f x) (f z)))",
        "(assert (= (* 2 x) (+ (* 4 y) (* 6 z) 1)))",
        "(assert (= (+ x y) (* 2 z)))(assert (= (- x y) (+ (* 2 (f z)) 1)))",
        "(assert (<= 1 (- (* 3 x) (* 3 y) z) 2))(assert (= z (* 3 (f x))))",
        "(assert (> (mod x 3) 2))",
        "(assert (distinct (div (div x 2) 3) (div x 6)))",
        "(assert (= (mod (- (* (- 6) x) 86147) 48908) 0))",
        "(assert (distinct (div (div (+ x y) 4099) 30011) (div (+ y x) 123015089)))",
        "(assert (distinct (div (+ (* 65536 y) (mod x 65536)) (- 196608)) (- (div y 3))))",
        "(assert (= 1 (mod (+ x y) 2123) (mod (* (- 9) x) 2123)))(assert (<= (mod (+ x x y) 2123) 1))",
        "(assert (distinct (div x (- 2)) (- (div x 2))))",
        "(assert ((_ divisible 4) x))(assert (= (mod x 2) 1))",
        "(assert (< (abs x) 0))",
        "(assert (= x y))(assert (distinct (div x 0) (div y 0)))",
        "(assert (> (* (ite p 2 3) x) (* 3 x)))(assert (> x 0))",
        "(declare-const r Real)(assert (> (to_int r) r))",
        "(declare-const r Real)(assert (is_int r))(assert (< 0 r (/ 1 2)))",
        "(assert (or (and (= x 1) (= y 1)) (and (= x z) (= z y))))(assert (distinct x y))",
        "(assert (<= 0 x 1))(assert (<= 0 y 1))(assert (>= (+ x y) 1))(assert (= (f 0) x y 0))"
      })
  void rewritingPreprocessingAndArithmeticAreJustified(String assertions) {
    assertProved(INTEGERS + assertions);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(assert (not (< (to_real 0) (to_real (- (- 1))))))",
        "(assert (< (to_real (- 0)) 0.0))",
        "(assert (< 0.0 (- (to_real (- (- 2))))))",
        "(assert (< (to_real (- (- (- 2)))) (to_real x) (- 2.0)))",
        "(assert (< (* 2.0 (to_real (- (- 1)))) (to_real x) 3.0))",
        "(assert (< 0.0 (* (to_real (- (- 2))) (to_real x)) 2.0))",
        "(assert (< 0.0 (/ (to_real x) (to_real (- (- 2)))) 0.5))"
      })
  void aNegationMayStandInsideAConversion(String assertions) {
    assertProved(INTEGERS + assertions);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(assert (< x 0.50 (/ 1 2) y))",
        "(assert (and (<= x (- (/ 1 3))) (>= (* 3 x) (- 0.5))))",
        "(assert (= (/ x 2) (- (/ (- 1) 3))))(assert (> x 1))",
        "(define-fun half ((v Real)) Real (/ v 2))(define-fun low () Bool (< (half x) 1))"
            + "(define-fun high ((v Real)) Bool (> (half (half v)) 1))(assert (and low (high x)))",
        "(assert (! (< (! x :named left) y) :named below :weight 3))(assert (or (not below) (= left y)))",
        "(declare-const choose Real)(assert (< choose x choose))",
        "(declare-const |%0| Real)(declare-const |a b| Real)(assert (let ((s (+ |%0| |a b|))) (< s x s)))"
      })
  void aProofStartsFromTheAssertionsAsTheyAreWritten(String assertions) {
    assertProved(REALS + assertions);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(assert (distinct (select (store a x 1) y) (select a y) 1))",
        "(assert (distinct x y))(assert (distinct (store (store a x 1) y 2) (store (store a y 2) x 1)))",
        "(assert (= (store a x (select b x)) b))(assert (= (select a x) (select b x)))(assert (distinct a b))",
        "(assert (= (store ((as const (Array Int Int)) 0) x 1) ((as const (Array Int Int)) 1)))",
        "(declare-const s (Array Int Bool))(assert (distinct s (store s x true) (store s x false)))"
      })
  void arraysAreJustified(String assertions) {
    assertProved(ARRAYS + assertions);
  }

  /** The checker reads no such script. */
  @Test
  void anIndexStaysAnIntegerWhereTheElementIsConvertedToAReal() {
    String problem =
        INTEGERS + "(declare-const r (Array Int Real))(assert (> (select (store r x 1) x) 1.5))";

    assertThat(proofOf(problem, Options.DEFAULTS))
        .contains("(store r x 1)", "(selectstore1 r x ")
        .doesNotContain("(error", "(oracle");
  }

  @Test
  void aTableBehindOneEqualityIsJustified() {
    String problem =
        ARRAYS
            + "(assert (= a (store a (select b x) (- 1))))(assert (= a (store b (- 1) y)))"
            + "(assert (= (store a y 1) a))"
            + "(assert (or (not ((_ divisible 1) (select a y))) (= a (store a (select b x) (select b y)))))";
    Options options = Options.DEFAULTS.with("arrays.table-size", "1").with("simplify", "false");

    assertValid(problem, proofOf(problem, options));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(assert (= l (cons x m)))(assert (= m (cons y l)))",
        "(assert (= (cons x l) (cons y m)))(assert (< x y))",
        "(assert (not ((_ is cons) l)))(assert (distinct l nil))",
        "(assert ((_ is cons) l))(assert (distinct l (cons (head l) (tail l))))",
        "(define-fun size ((k L)) Int (match k ((nil 0) ((cons h t) (abs h)))))"
            + "(assert (< (match l (((cons h t) (size t)) (nil 0))) 0))",
        "(assert (= l (cons 1 m)))(assert (match l ((nil true) ((cons h t) (and (> h 0) (> h 1))))))"
      })
  void datatypesAreJustified(String assertions) {
    assertProved(LISTS + assertions);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(assert (let ((k x)) (< x (match l ((nil k) ((cons x t) (+ k (abs x))))) x)))",
        "(define-fun plus ((k L) (n Int)) Int (match k ((nil n) ((cons x t) (+ x n)))))"
            + "(assert (distinct (plus (cons 1 l) x) (+ x 1)))",
        "(assert (let ((k (f 0))) (< (match l ((nil k) ((cons f t) (+ k (abs f))))) k)))"
      })
  void aPatternDoesNotCaptureASymbolThatIsSpelledLikeItsVariable(String assertions) {
    assertProved(LISTS + assertions);
  }

  /**
   * The checker reads no nested match, so the solver compares the assumption with the assertion.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(let ((k h)) (match m ((nil k) ((cons h u) (- h k)))))",
        "(let ((k (f h))) (match m ((nil 0) ((cons f u) (- f k)))))",
        "(let ((k t)) (match m ((t (- (head t) (head k))))))",
        "(let ((k h)) (match t ((nil 0) ((cons g t) (match t ((nil g) ((cons h t) (- h k))))))))"
      })
  void anInnerPatternDoesNotCaptureWhatALetBringsFromAnOuterCase(String body) {
    String formula = "(< 0 (match l ((nil 0) ((cons h t) " + body + "))))";
    String proof =
        proofOf(LISTS + "(assert " + formula + ")(assert (= l nil))", Options.DEFAULTS).strip();

    assertThat(
            Examples.run(LISTS + differsFromAssumption(formula, proof), Options.DEFAULTS).strip())
        .isEqualTo("unsat");
  }

  /** The commands that ask whether a formula can differ from each that a proof assumes. */
  private static String differsFromAssumption(String formula, String proof) {
    String lets = proof.split("\\(let-proof |\\(res ", 2)[0];
    String ends = ")".repeat(lets.split("\\(let ", -1).length - 1);
    return Pattern.compile("\\(assume (%\\w+)\\)")
        .matcher(proof)
        .results()
        .map(assumed -> "(assert (distinct " + formula + lets + assumed.group(1) + ends + "))")
        .collect(Collectors.joining("", "", "(check-sat)"));
  }

  @Test
  void theNamesInAProofDifferFromAVariableThatItsCaseDoesNotUse() {
    String problem = LISTS + "(assert (< (match l ((nil 0) ((cons %0 t) (abs x)))) 0))";

    assertThat(proofOf(problem, Options.DEFAULTS)).contains("(cons %0 t)").doesNotContain("(%0 ");
    assertProved(problem);
  }

  @Test
  void unfoldingAMatchSparesAnInnerOneThatBindsTheSameVariable() {
    String inner = "(match l ((nil 0) ((cons h t) (abs h))))";
    String outer = "(match l ((nil 0) ((cons h t) (+ k (abs h)))))";
    String problem = LISTS + "(assert (let ((k " + inner + ")) (< " + outer + " 0)))";

    assertProved(problem);
  }

  @Test
  void twoMatchesOfOneSubjectHaveVariablesOfTheirOwn() {
    String inner = "(match l ((nil false) ((cons h t) (< h k))))";
    String formula = "(match l ((nil false) ((cons h t) (let ((k h)) " + inner + "))))";

    assertThat(proofOf(LISTS + "(assert " + formula + ")", Options.DEFAULTS))
        .containsPattern("\\(cons (%\\w+) t\\) \\(< \\1 h\\)");
  }

  @Test
  void aVariableThatShadowsAnotherButCapturesNothingKeepsItsName() {
    String formula =
        "(match l ((nil false) ((cons h t) (match t ((nil p) ((cons h t) (< h 0)))))))";

    assertThat(proofOf(LISTS + "(assert " + formula + ")(assert (= l nil))", Options.DEFAULTS))
        .contains("((cons h t) (match t (")
        .contains("((cons h t) (< h 0))");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dtc", "no"})
  void arraysThatAgreeOnAWholeEnumerationAreProvedEqual(String combination) {
    String problem =
        "(set-logic ALL)(declare-datatype C ((red) (green) (blue)))(declare-const a (Array C Int))"
            + "(assert (= (select a red) (select a green) (select a blue) 0))"
            + "(assert (distinct a ((as const (Array C Int)) 0)))";

    assertValid(problem, proofOf(problem, Options.DEFAULTS.with("combination", combination)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"low", "(not high)", "(< x 0.5)", "(not named)"})
  void aProofStartsFromTheAssumptionsAsTheyAreWritten(String assumption) {
    String problem =
        REALS
            + "(define-fun low () Bool (< x 0))(define-fun high () Bool (> x 0))"
            + "(assert (! (> x 1) :named named))";

    String output =
        Examples.run(
            ON + problem + "(check-sat-assuming (" + assumption + " (< y 0)))(get-proof)",
            Options.DEFAULTS);

    assertValid(problem + "(assert " + assumption + ")", output.replaceFirst("unsat", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dtc", "dtc-strategy1", "dtc-basic", "no"})
  void eachCombinationIsJustified(String combination) {
    String problem =
        ARRAYS
            + "(assert (<= 1 x 2))(assert (distinct (f x) (f 1)))"
            + "(assert (distinct (select (store a (f x) 0) (f 2)) 0))";

    assertValid(problem, proofOf(problem, Options.DEFAULTS.with("combination", combination)));
  }

  @Test
  void aProofAssumesOnlyTheOpenScopesAndTheAssumptions() {
    String script =
        INTEGERS
            + "(assert (= x y))(push 1)(assert (< x 0))(assert (> y 0))(check-sat)(pop 1)"
            + "(push 1)(assert (=> p (< x 0)))(push 1)(assert (> y 0))(check-sat-assuming (p))(get-proof)";

    String output = Examples.run(ON + script, Options.DEFAULTS);

    assertValid(
        INTEGERS + "(assert (= x y))(assert (=> p (< x 0)))(assert (> y 0))(assert p)",
        output.replaceFirst("unsat\\s+unsat", ""));
  }

  @Test
  void theCheckerRejectsAProofOfOtherAssertions() {
    String proof = proofOf(INTEGERS + "(assert (< x y x))", Options.DEFAULTS);

    assertThat(ProofChecker.check(INTEGERS + "(assert (<= x y x))", proof).verdict())
        .isEqualTo(Verdict.INVALID);
  }

  @Test
  void bitVectorsLeaveHolesInTheirName() {
    String problem =
        "(set-logic ALL)(declare-const v (_ BitVec 4))(declare-const w (_ BitVec 4))"
            + "(assert (bvult v w))(assert (bvult w (bvand v w)))";

    String proof = proofOf(problem, Options.DEFAULTS);

    assertThat(proof).contains(":theory bv");
    assertThat(ProofChecker.check(problem, proof).verdict()).isEqualTo(Verdict.HOLEY);
  }

  @Test
  void aPluginWithoutAJustifierLeavesCountedHolesInItsName() {
    String script =
        "(declare-const s (Set Int))(declare-const t (Set Int))(assert (set.member 1 s))(assert (not (set.member 1 (set.union s t))))";

    assertThat(
            Examples.run(
                ON + script + "(check-sat)(get-proof)(get-info :all-statistics)", Options.DEFAULTS))
        .contains(":theory sets")
        .containsPattern(":proof.holes [1-9]");
  }

  @Test
  void aDistinctOfManyArgumentsAndALongSearchAreProved() {
    String pigeons =
        IntStream.range(0, 6).mapToObj(i -> "(f " + i + ")").collect(Collectors.joining(" "));
    String holes =
        IntStream.range(0, 6)
            .mapToObj(i -> "(assert (< 0 (f " + i + ") 6))")
            .collect(Collectors.joining());
    String problem = INTEGERS + holes + "(assert (distinct " + pigeons + "))";
    Options options =
        Options.DEFAULTS
            .with("expanded-distinct", "2")
            .with("dpll.inprocessing-interval", "5")
            .with("dpll.inprocessing-effort", "100000");

    assertValid(problem, proofOf(problem, options));
  }

  @Test
  void aLongProofIsWrittenInPieces() {
    StringBuilder problem = new StringBuilder(INTEGERS + "(assert (< (f 1000) (f 0)))");
    for (int i = 0; i < 1000; i++) {
      problem.append("(assert (< (f " + i + ") (f " + (i + 1) + ")))");
    }
    List<Integer> pieces = new ArrayList<>();
    ByteArrayOutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] bytes, int start, int length) {
            pieces.add(length);
            super.write(bytes, start, length);
          }
        };
    byte[] script = (ON + problem + "(check-sat)(get-proof)").getBytes(UTF_8);

    new ScriptRunner(SolverFactory.discover(), Options.DEFAULTS)
        .run(new ByteArrayInputStream(script), out, out);

    assertThat(pieces).allMatch(length -> length < out.size() / 2);
    assertValid(problem.toString(), out.toString(UTF_8).substring("unsat".length()));
  }

  @Test
  void thereIsNoProofWithoutTheOptionOrAfterSat() {
    assertThat(Examples.run("(assert false)(check-sat)(get-proof)", Options.DEFAULTS))
        .contains("set :produce-proofs to true before the definitions and assertions");
    assertThat(Examples.run(ON + "(check-sat)(get-proof)", Options.DEFAULTS))
        .contains("there is no proof: the last check answered sat");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dtc", "no", "dtc-basic"})
  void aCycleThroughTheFieldOfARecordIsProved(String combination) {
    String problem =
        INTEGERS
            + "(declare-datatypes ((Tree 0) (Forest 0)) (((node (children Forest))) ((empty) (last (tree Tree)))))"
            + "(declare-const t Tree)(assert (< x y))(assert (= (children t) (last t)))";
    assertValid(problem, proofOf(problem, Options.DEFAULTS.with("combination", combination)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dtc", "no", "dtc-strategy1"})
  void aLemmaMayRestOnTheEqualityOfArraysThatAreArguments(String combination) {
    String problem =
        """
        (set-logic ALL)(declare-const x Real)(declare-const y Real)
        (declare-const p Bool)(declare-const q Bool)(declare-fun f ((Array Bool Real)) Real)
        (declare-const a (Array Bool Real))(declare-const b (Array Bool Real))
        (assert (not (>= x (select (store a true x) q))))
        (assert (not p))
        (assert (= x (f (store a false y))))
        (assert (= b (store a q y)))
        (assert (= a (store b (= x y) (f (store b p y)))))
        """;
    assertValid(problem, proofOf(problem, Options.DEFAULTS.with("combination", combination)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dtc", "no", "dtc-strategy1"})
  void aLemmaMayRestOnAFieldThatHasOnlyOneValue(String combination) {
    String problem =
        """
        (set-logic ALL)(declare-datatypes ((Unit 0)) (((unit))))
        (declare-datatypes ((Pair 0)) (((pair (first Unit) (second Int)))))
        (declare-const x Int)(declare-const p Pair)(declare-const u Unit)
        (assert (<= x 1))
        (assert (not (= p (pair u (second p)))))
        """;
    assertValid(problem, proofOf(problem, Options.DEFAULTS.with("combination", combination)));
  }

  @Test
  void theProverGivesUpOnAnIndexThatNoTermNames() {
    String problem =
        """
        (set-logic ALL)(declare-sort U 0)(declare-const u U)(declare-const v U)
        (declare-const r Row)(declare-const s Row)
        (declare-const a Table)(declare-const b Table)(declare-const c Table)
        (assert (distinct u v (select a r)))
        (assert (= (store ((as const Table) (ite (= a c) u v)) (store s u v) (select b s))
                   (store ((as const Table) (select a r)) ((as const Row) u) u)))
        """
            .replace("Table", "(Array Row U)")
            .replace("Row", "(Array U U)");
    assertThat(ProofChecker.check(problem, proofOf(problem, Options.DEFAULTS)).verdict())
        .isEqualTo(Verdict.HOLEY);
  }
}
