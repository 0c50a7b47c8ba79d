package dev.entente.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.term.Domains;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortSymbol;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The kit names the method that a signature of a finite sort has forgotten to override. */
class BrokenSignaturesTest {
  /** A sort whose one value is the constant {@code unit}. */
  private record Unit(boolean listsSort, boolean enumeratesConstant)
      implements Signature, Symbol, Theory {
    Sort sort() {
      return Sort.of(SortSymbol.of("Unit", 0, this));
    }

    @Override
    public String name() {
      return "unit";
    }

    @Override
    public List<SortSymbol> sorts() {
      return listsSort ? List.of(sort().symbol()) : List.of();
    }

    @Override
    public List<Symbol> symbols() {
      return List.of(this);
    }

    @Override
    public long size(Sort sort, Domains domains) {
      return 1;
    }

    @Override
    public Term value(Sort sort, int index, Domains domains) {
      return enumeratesConstant ? Terms.apply(this) : Signature.super.value(sort, index, domains);
    }

    @Override
    public String spelling() {
      return "unit";
    }

    @Override
    public Signature signature() {
      return this;
    }

    @Override
    public Rank rank(List<Sort> given) {
      return new Rank(List.of(), sort());
    }

    @Override
    public Term evaluate(List<Term> values, Model model) {
      return Terms.apply(this);
    }

    @Override
    public List<Signature> signatures() {
      return List.of(this);
    }

    @Override
    public TheorySolver newSolver(TheoryContext context) {
      throw new UnsupportedOperationException("only the signature is under test");
    }
  }

  private static TheoryContract contractOf(Unit unit) {
    return new TheoryContract() {
      @Override
      protected Theory theory() {
        return unit;
      }

      @Override
      protected List<Term> atoms() {
        return List.of(Terms.eq(Terms.constant("x", unit.sort()), Terms.apply(unit)));
      }
    };
  }

  @Test
  void aCompleteSignaturePasses() {
    TheoryContract contract = contractOf(new Unit(true, true));
    assertThatCode(contract::coversItsAtomsAndSharedTerms).doesNotThrowAnyException();
    assertThatCode(contract::enumeratesDifferentValues).doesNotThrowAnyException();
  }

  @Test
  void anUnlistedSortIsNamed() {
    assertThatThrownBy(contractOf(new Unit(false, true))::coversItsAtomsAndSharedTerms)
        .hasMessageContaining("Signature.sorts does not list Unit");
  }

  @Test
  void aValueThatIsNotEnumeratedIsNamed() {
    assertThatThrownBy(contractOf(new Unit(true, false))::enumeratesDifferentValues)
        .hasMessageContaining("Signature.value does not enumerate unit");
  }
}
