package dev.entente.smtlib;

import static dev.entente.smtlib.Scripts.formula;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.EntenteException;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrinterTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(=> p (distinct u (f u)) (xor p q))",
        "((_ divisible 3) (- i 1))",
        "(= a (store ((as const (Array Int Real)) 0.0) 1 x))",
        "(= u (as @U_2 U))"
      })
  void aTermIsPrintedAsItWasRead(String text) {
    assertThat(Printer.term(formula(text))).isEqualTo(text);
  }

  @Test
  void numbersUseOnlyTheLiteralsOfTheStandard() {
    assertThat(Printer.value(Terms.integer(-7))).isEqualTo("(- 7)");
    assertThat(Printer.value(Terms.real(Rational.of(2)))).isEqualTo("2.0");
    assertThat(Printer.value(Terms.real(Rational.of(-2, 3)))).isEqualTo("(- (/ 2.0 3.0))");
  }

  @Test
  void aNameHasBarsOnlyIfItNeedsThem() {
    assertThat(Stream.of("x!0", ".a", "", "a b", "1st", "let", "é").map(Printer::symbol))
        .containsExactly("x!0", ".a", "||", "|a b|", "|1st|", "|let|", "|é|");
    assertThatThrownBy(() -> Printer.symbol("a|b")).isInstanceOf(EntenteException.class);
  }

  @Test
  void sharedSubtermsAreNamedWithoutCapturingAConstant() {
    Term constant = Terms.constant("?t0", Sort.BOOL);
    Term term = constant;
    for (int i = 0; i < 100; i++) {
      term = Terms.ite(term, term, constant);
    }
    String text = Printer.term(term);
    assertThat(text).hasSizeLessThan(10_000);
    assertThat(Scripts.lastFormula("(declare-const ?t0 Bool)(assert " + text + ")")).isSameAs(term);
  }

  @Test
  void aModelDefinesEveryGivenSymbolWhetherOrNotItIsListed() {
    FunctionSymbol g = FunctionSymbol.declare("g", List.of(Sort.INT, Sort.BOOL), Sort.INT);
    FunctionSymbol c = FunctionSymbol.declare("c 1", List.of(), Sort.declare("U"));
    Model model =
        Model.EMPTY.with(Map.of(Terms.apply(g, Terms.integer(-1), Terms.TRUE), Terms.integer(5)));
    assertThat(Printer.model(model, List.of(g, c)))
        .isEqualTo(
            """
            (
              (define-fun g ((x!0 Int) (x!1 Bool)) Int (ite (and (= x!0 (- 1)) (= x!1 true)) 5 0))
              (define-fun |c 1| () U (as @U_0 U))
            )""");
  }
}
