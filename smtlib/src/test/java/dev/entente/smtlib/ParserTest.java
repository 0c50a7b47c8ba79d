package dev.entente.smtlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
  private final Sort item = Sort.declare("an item");
  private final Term shelf = Terms.constant("étagère", Sort.array(Sort.INT, item));
  private final FunctionSymbol price = FunctionSymbol.declare("price", List.of(item), Sort.REAL);
  private final Parser parser = new Parser(List.of()).declare(shelf).declare(price);

  @Test
  void aPrintedTermReadsBackAsItself() {
    Term term = Terms.apply(price, Terms.select(shelf, Terms.integer(2)));
    for (int i = 0; i < 40; i++) {
      term = Terms.add(term, term);
    }
    assertThat(parser.term(Printer.term(term))).isEqualTo(term);
  }

  @Test
  void theSortsOfDeclaredTermsAreKnown() {
    assertThat(parser.sort("(Array Int |an item|)")).isEqualTo(shelf.sort());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "true false", "(not true", "(not true))", "stock", "(price 1)"})
  void anythingButOneWellSortedTermIsRefusedWithItsPlace(String text) {
    assertThatThrownBy(() -> parser.term(text))
        .isInstanceOfSatisfying(ReadException.class, refusal -> assertThat(refusal.line()).isOne());
    assertThat(parser.term("(not true)")).isEqualTo(Terms.not(Terms.TRUE));
  }

  @Test
  void negativeAndFractionalNumeralsReadBackAsTheSameTerm() {
    for (Term numeral :
        List.of(Terms.integer(-3), Terms.real(-3), Terms.real(1, 3), Terms.real(-22, 7))) {
      assertThat(parser.term(Printer.term(numeral))).isSameAs(numeral);
    }
  }

  @Test
  void otherArithmeticOnNumeralsStaysAsItIsWritten() {
    for (String text : List.of("(- 0)", "(- (- 1))", "(/ 2.0 4.0)", "(/ 3.0 1.0)", "(/ 1.0 0.0)")) {
      assertThat(Printer.term(parser.term(text))).isEqualTo(text);
    }
  }
}
