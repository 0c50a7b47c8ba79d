package dev.entente.smtlib;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortSymbol;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import java.util.List;
import org.junit.jupiter.api.Test;

class PluginSignatureTest {
  private static final Signature TIME =
      new Signature() {
        @Override
        public String name() {
          return "time";
        }

        @Override
        public List<SortSymbol> sorts() {
          return List.of(SortSymbol.of("Instant", 0, this));
        }

        @Override
        public List<Symbol> symbols() {
          return List.of(TimeSymbol.values());
        }
      };

  private enum TimeSymbol implements Symbol {
    NOW,
    BEFORE;

    @Override
    public String spelling() {
      return this == NOW ? "now" : "<";
    }

    @Override
    public Signature signature() {
      return TIME;
    }

    @Override
    public Rank rank(List<Sort> given) {
      Sort instant = Sort.of(TIME.sorts().get(0));
      return this == NOW ? Rank.uniform(0, instant, instant) : Rank.uniform(2, instant, Sort.BOOL);
    }

    @Override
    public Term evaluate(List<Term> values, Model model) {
      return model.lookUp(this, values);
    }
  }

  @Test
  void aPluginBringsSortsAndSymbolsAndMayOverloadTheStandardOnes() {
    String text = "(and (< t now) (< 1 2))";
    Term formula = Scripts.lastFormula("(declare-const t Instant)(assert " + text + ")", TIME);
    assertThat(formula.argument(0).symbol()).isEqualTo(TimeSymbol.BEFORE);
    assertThat(formula.argument(1).symbol()).isEqualTo(Arithmetic.LT);
    assertThat(Printer.term(formula)).isEqualTo(text);
  }

  @Test
  void aDeclarationHidesAPluginsSymbolUntilItIsPopped() {
    String hiding = "(push)(declare-const now Bool)";
    assertThat(Scripts.lastFormula(hiding + "(assert now)", TIME).isConstant()).isTrue();
    assertThat(Scripts.lastFormula(hiding + "(pop)(assert (< now now))", TIME).argument(0).symbol())
        .isEqualTo(TimeSymbol.NOW);
  }
}
