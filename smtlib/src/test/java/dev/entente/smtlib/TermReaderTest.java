package dev.entente.smtlib;

import static dev.entente.smtlib.Scripts.DECLARATIONS;
import static dev.entente.smtlib.Scripts.formula;
import static dev.entente.smtlib.Scripts.lastFormula;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TermReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (let ((p q) (q p)) (=> p q))              ; (=> q p)
          (let ((p q)) (let ((p (not p))) p))       ; (not q)
          (and (let ((p u) (p q)) p) p)             ; (and q p)
          (and (let ((p q)) p) p)                   ; (and q p)
          (let ((r (let ((r p)) (not r)))) r)       ; (not p)
          (! p :weight 3 :flag :pattern ((f u) q))  ; p
          (and (! (not p) :named n) n)              ; (and (not p) (not p))
          (< x 1 2.50)                              ; (< x 1.0 2.5)
          (< i x)                                   ; (< (to_real i) x)
          (= (as u U) |u|)                          ; (= u u)
          """)
  void twoSpellingsGiveOneTerm(String one, String other) {
    assertThat(formula(one)).isSameAs(formula(other));
  }

  @Test
  void aNegativeNumberIsANumeralUnlessItIsDeclared() {
    assertThat(formula("(< x -3.5)").argument(1).number()).isEqualTo(Rational.of(-7, 2));
    assertThat(formula("(< i -3)").argument(1)).isSameAs(Terms.integer(-3));
    assertThat(lastFormula("(declare-const -3 Int)(assert (< -3 0))").argument(0).isConstant())
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"999999999999999999", "9223372036854775808", "18446744073709551617"})
  void numeralsNearTheLimitOfALongAreExact(String digits) {
    assertThat(formula("(< i " + digits + ")").argument(1).number().numerator())
        .isEqualTo(new BigInteger(digits));
  }

  @Test
  void numeralsAreRealInALogicWithoutIntegers() {
    String script = "(declare-const p Bool)(assert (< (ite p 1 2) 3))";
    assertThat(lastFormula("(set-logic QF_LRA)" + script).argument(0).sort()).isEqualTo(Sort.REAL);
    assertThat(lastFormula("(set-logic QF_LIRA)" + script).argument(0).sort()).isEqualTo(Sort.INT);
  }

  @Test
  void aDefinitionCapturesNeitherConstantsNorOtherParameters() {
    String definitions =
        "(define-fun outer () Bool p)"
            + "(define-fun g ((p Bool) (q Bool)) Bool (and outer (=> p q)))"
            + "(define-fun swapped ((p Bool) (q Bool)) Bool (g q p))";
    assertThat(lastFormula(DECLARATIONS + definitions + "(assert (swapped q false))"))
        .isSameAs(formula("(and p (=> false q))"));
  }

  @Test
  void aDefinitionConvertsIntegersToTheRealsThatItWants() {
    assertThat(
            lastFormula(
                DECLARATIONS
                    + "(define-fun g ((r Real)) Real r)(define-const c Real 2)(assert (= (g 1) c))"))
        .isSameAs(formula("(= 1.0 2.0)"));
  }

  @Test
  void aSortAliasReplacesItsParametersAllAtOnce() {
    String aliases = "(define-sort M (K V) (Array K V))(define-sort W (V K) (M V (M K V)))";
    Term equation = lastFormula(aliases + "(declare-const m (W Int Bool))(assert (= m m))");
    assertThat(Printer.sort(equation.argument(0).sort())).isEqualTo("(Array Int (Array Bool Int))");
  }

  @Test
  void termsMayBeDeeperThanAnyStack() {
    int depth = 100_000;
    Term nested = formula("(not ".repeat(depth) + "p" + ")".repeat(depth));
    assertThat(nested.depth()).isEqualTo(depth);
    assertThat(formula("(let ((p (not p))) ".repeat(depth) + "p" + ")".repeat(depth)))
        .isSameAs(nested);
    assertThat(formula(Printer.term(nested))).isSameAs(nested);
  }

  @Test
  void namesInScopeSurviveTheSweepingOfThoseThatArePopped() {
    StringBuilder script = new StringBuilder(DECLARATIONS);
    for (int i = 0; i < 70_000; i++) {
      script.append("(push)(declare-const c").append(i).append(" U)(pop)");
    }
    assertThat(lastFormula(script + "(declare-const c7 Bool)(assert (= u (f u)))"))
        .isSameAs(formula("(= u (f u))"));
  }
}
