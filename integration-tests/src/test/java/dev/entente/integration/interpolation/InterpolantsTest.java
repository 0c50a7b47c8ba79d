package dev.entente.integration.interpolation;

import static dev.entente.integration.interpolation.InterpolantCheck.FACTORY;
import static dev.entente.integration.interpolation.InterpolantCheck.INTERPOLATING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Answer;
import dev.entente.api.EntenteException;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.option.Options;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.smtlib.Parser;
import dev.entente.smtlib.Printer;
import dev.entente.solver.InterpolationTree;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Interpolants from Java. By custom, a is local to the first part and b to the last. */
class InterpolantsTest {
  private static final List<List<String>> PAIR = List.of(List.of("0"), List.of("1"));

  private final Parser parser = new Parser(FACTORY.signatures());

  private void declare(String sort) {
    StringBuilder script = new StringBuilder("(declare-sort U 0)");
    for (String name : List.of("a", "b", "c", "w", "x", "y", "z")) {
      script.append("(declare-const " + name + " " + sort + ")");
    }
    parser.formulas(
        script
            + "(declare-fun f (S) S) (declare-fun g (S S) S) (declare-fun p (S) Bool) (declare-fun h (Bool) S)"
                .replace("S", sort));
  }

  private InterpolantCheck refuted(Options options, String... parts) {
    InterpolantCheck check =
        new InterpolantCheck(options, Stream.of(parts).map(parser::term).toList());
    assertThat(check.solver.check()).isEqualTo(Answer.UNSAT);
    return check;
  }

  private List<String> interpolants(String sort, String... parts) {
    declare(sort);
    InterpolantCheck check = refuted(INTERPOLATING, parts);
    return check.confirmed(check.sequence()).stream().map(Printer::term).toList();
  }

  @Test
  void inequalitiesAreAddedUpToEachCut() {
    assertThat(
            interpolants(
                "Real", "(and (< x a) (<= (* 2 a) y))", "(<= y (+ z 1))", "(< (+ z 1) b (* 2 x))"))
        .containsExactly("(< (* 2.0 x) y)", "(< (* 2.0 x) (+ z 1.0))");
  }

  @Test
  void differencesGetDifferences() {
    assertThat(
            interpolants("Int", "(and (<= w a x) (< y c z))", "(and (<= x b y) (<= z w))").get(0))
        .isIn("(and (<= w x) (<= (+ y 2) z))", "(and (<= (+ y 2) z) (<= w x))");
  }

  @Test
  void aCongruenceAcrossTheCutGetsANewSharedTerm() {
    assertThat(interpolants("U", "(and (= a x) (p (f a)))", "(and (= b x) (not (p (f b))))"))
        .containsExactly("(p (f x))");
  }

  @Test
  void anEqualityThatOnlyTheOtherSideKnowsBecomesAPremise() {
    assertThat(
            interpolants(
                "U", "(and (= (g a x) w) (= (g a y) z))", "(and (= x b y) (distinct w z))"))
        .singleElement()
        .asString()
        .startsWith("(or ");
  }

  @Test
  void formulasCanBeArguments() {
    assertThat(
            interpolants(
                "U",
                "(and (not (p a)) (= (h (p a)) x))",
                "(and (not (p b)) (distinct (h (p b)) x))"))
        .singleElement()
        .asString()
        .contains("(h false)");
  }

  @Test
  void parityNeedsAQuotient() {
    assertThat(interpolants("Int", "(= x (* 2 a))", "(= x (+ (* 2 b) 1))"))
        .singleElement()
        .asString()
        .contains("(div ");
  }

  @Test
  void integersBetweenRealsNeedRounding() {
    declare("Int");
    parser.formulas("(declare-const r Real)");
    InterpolantCheck check =
        refuted(INTERPOLATING, "(<= a r (+ a 0.25))", "(< (+ b 0.5) r (+ b 1))");
    assertThat(check.confirmed(check.sequence()).toString()).contains("to_int");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dtc", "no", "dtc-strategy1", "dtc-basic"})
  void anInterfaceEqualityBetweenLocalTermsIsEliminated(String combination) {
    declare("Int");
    InterpolantCheck check =
        refuted(
            INTERPOLATING.with(SolverOptions.COMBINATION, combination),
            "(and (<= x (* 2 a) y) (= (f a) 0))",
            "(and (<= y (* 2 b) (+ x 1)) (= (f b) 1))");
    assertThat(check.confirmed(check.sequence()).toString()).contains("(f ");
    assertThat(check.statistic("interpolation.mixed_resolutions")).isPositive();
  }

  @Test
  void aDivisionByZeroIsWrittenAsOne() {
    assertThat(interpolants("Int", "(< 0 a (div x 0))", "(< (div x 0) b 0)"))
        .containsExactly("(<= 2 (div x 0))");
  }

  @Test
  void theResultIsSimplified() {
    assertThat(
            interpolants(
                "Int",
                "(or (and (<= x a) (<= a 1)) (and (<= x c) (<= c 3)) (and (<= x w) (<= w 2)))",
                "(> x b 5)"))
        .containsExactly("(<= x 3)");
  }

  @Test
  void oppositeBoundsBecomeAnEquality() {
    assertThat(interpolants("Real", "(= x a y)", "(and (= y b) (distinct b x))").get(0))
        .isIn("(= x y)", "(= y x)");
  }

  @Test
  void aPartThatIsInconsistentAloneGivesATruthValue() {
    assertThat(interpolants("Int", "(< x 0)", "(< a y a)", "(> z 0)"))
        .containsExactly("true", "false");
  }

  @Test
  void scopesAssumptionsAndUnnamedAssertionsAreTheBackground() {
    declare("Int");
    Solver solver = FACTORY.newSolver(INTERPOLATING);
    solver.add("A", parser.term("(< x a)")).push().add("B", parser.term("(< a x)")).check();
    solver.pop().push().add("A", parser.term("(< a y)")).add(parser.term("(< y z)"));
    solver.add("B", parser.term("(< z w)")).check(parser.term("(< w x)"));

    assertThat(solver.interpolants(List.of(List.of("A"), List.of("B"))))
        .containsExactly(parser.term("(<= (+ x 2) y)"));
    assertThat(solver.interpolants(List.of(List.of("B"), List.of())))
        .containsExactly(parser.term("(<= (+ z 1) w)"));
  }

  @Test
  void aLongSequenceNeedsNoDeepRecursion() {
    int length = 300;
    Solver solver = FACTORY.newSolver(INTERPOLATING);
    InterpolationTree tree = InterpolationTree.of();
    List<Term> expected = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      Term flag = Terms.constant("flag" + i, Sort.BOOL);
      solver.add("step" + i, i == 0 ? flag : Terms.implies(expected.get(i - 1), flag));
      expected.add(flag);
      tree =
          i == 0
              ? InterpolationTree.of("step0")
              : InterpolationTree.of("step" + i).withChildren(tree);
    }
    solver.check(Terms.not(expected.get(length - 1)));

    assertThat(solver.interpolants(InterpolationTree.of().withChildren(tree))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "euf,arrays"})
  void aTheoryThatCannotInterpolateIsNamed(String chain) {
    declare("Int");
    parser.formulas("(declare-const m (Array Int Int)) (declare-const n (Array Int Int))");
    Solver solver =
        refuted(
                INTERPOLATING.with(SolverOptions.CHAIN, chain),
                "(= m (store n a x))",
                "(and (distinct b c) (distinct (select m b) (select n b)) (distinct (select m c) (select n c)))")
            .solver;

    assertThatThrownBy(() -> solver.interpolants(PAIR))
        .isInstanceOf(UnsupportedFeatureException.class)
        .hasMessage("the theory arrays cannot interpolate");
    assertThat(solver.unsatCore()).containsExactly("0", "1");
  }

  @Test
  void badRequestsAreRefusedAndLoseNothing() {
    declare("Int");
    Solver solver = refuted(INTERPOLATING, "(< x 0)", "(> x 0)").solver;

    assertThatThrownBy(() -> solver.interpolants(List.of(List.of("0"), List.of("2"))))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("no assertion is named 2");
    assertThatThrownBy(() -> solver.interpolants(List.of(List.of("0"), List.of("0"))))
        .hasMessage("the assertion 0 is in two parts");
    assertThatThrownBy(() -> solver.interpolants(List.of())).hasMessageContaining("one part");
    assertThat(solver.interpolants(PAIR)).hasSize(1);
    assertThatThrownBy(() -> solver.push().interpolants(PAIR))
        .isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> refuted(Options.DEFAULTS, "false", "true").solver.interpolants(PAIR))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("produce-interpolants");
  }

  @Test
  void aStopRequestEndsInterpolation() {
    declare("Int");
    InterpolantCheck check = refuted(INTERPOLATING, "(= x (* 2 a))", "(= x (+ (* 2 b) 1))");
    check.solver.requestStop();

    assertThatThrownBy(() -> check.solver.interpolants(PAIR))
        .isInstanceOf(EntenteException.class)
        .hasMessage("interpolation has stopped: interrupted");
    check.solver.clearStopRequest();
    assertThat(check.confirmed(check.sequence())).hasSize(1);
  }
}
