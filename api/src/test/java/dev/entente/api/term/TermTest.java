package dev.entente.api.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TermTest {
  private final Term x = Terms.constant("x", Sort.INT);
  private final Term y = Terms.constant("y", Sort.INT);
  private final Term r = Terms.constant("r", Sort.REAL);

  @Test
  void termsOfTheSameStructureAreOneObjectOnEveryThread() {
    List<Term> sums =
        IntStream.range(0, 10_000)
            .parallel()
            .mapToObj(i -> Terms.add(x, Terms.integer(i % 100)))
            .toList();
    assertThat(new HashSet<>(sums)).hasSize(100);
    assertThat(sums.get(7)).isSameAs(Terms.add(Terms.constant("x", Sort.INT), Terms.integer(7)));
  }

  @Test
  void anInternalSymbolDiffersFromADeclaredOneOfItsName() {
    Term internal = Terms.apply(FunctionSymbol.internal("x", List.of(), Sort.INT));
    assertThat(internal).isNotSameAs(x);
    assertThat(internal.compareTo(x)).isNotZero();
  }

  @Test
  void theOrderTellsADeclaredSortFromAStandardOneOfItsName() {
    Sort impostor = Sort.declare("Int");
    assertThat(Terms.constant("x", impostor).compareTo(x)).isNotZero();
    Term array = Terms.constant("a", Sort.array(Sort.INT, Sort.INT));
    Term other = Terms.constant("a", Sort.array(impostor, Sort.INT));
    assertThat(Terms.select(array, x).compareTo(Terms.select(other, Terms.constant("x", impostor))))
        .isNotZero();
  }

  @Test
  void anIntegerIsConvertedWhereARealIsWanted() {
    assertThat(Terms.add(x, r, Terms.integer(2)).arguments())
        .containsExactly(Terms.toReal(x), r, Terms.real(Rational.of(2)));
  }

  @Test
  void anIllSortedApplicationNamesTheArgument() {
    assertThatThrownBy(() -> Terms.and(Terms.TRUE, x))
        .isInstanceOf(SortException.class)
        .hasMessage("argument 2 of and has sort Int, but Bool is needed, in (and true x)");
    assertThatThrownBy(() -> Terms.apply(Core.NOT)).hasMessage("not takes 1 argument, not 0");
  }

  @Test
  void substitutionIsSimultaneous() {
    assertThat(Terms.subtract(x, y).substitute(Map.of(x, y, y, x))).isSameAs(Terms.subtract(y, x));
  }

  @Test
  void aDeepSharedTermCostsOnlyItsGraph() {
    Term term = x;
    for (int i = 0; i < 100_000; i++) {
      term = Terms.subtract(Terms.add(term, term), term);
    }
    assertThat(term.subterms()).hasSize(200_001);
    assertThat(LinearForm.of(term)).isEqualTo(LinearForm.of(x));
    assertThat(Model.of(Map.of(x, Terms.integer(3)), Domains.UNBOUNDED).evaluate(term))
        .isSameAs(Terms.integer(3));
    assertThat(term.toString()).endsWith("...");
  }
}
