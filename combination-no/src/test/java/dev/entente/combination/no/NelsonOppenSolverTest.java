package dev.entente.combination.no;

import static dev.entente.api.term.Terms.constant;
import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.integer;
import static dev.entente.api.term.Terms.le;
import static dev.entente.api.term.Terms.not;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.option.Options;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.testsupport.TheoryDriver;
import dev.entente.theory.euf.EufTheory;
import dev.entente.theory.lia.LiaTheory;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** With x between 1 and 2, arithmetic entails x = 1 or x = 2, but neither alone. */
class NelsonOppenSolverTest {
  private static final Term X = constant("x", Sort.INT);
  private static final Term Y = constant("y", Sort.INT);
  private static final Symbol F = FunctionSymbol.declare("f", List.of(Sort.INT), Sort.INT);
  private static final List<Theory> THEORIES = List.of(new EufTheory(), new LiaTheory());

  private static Term f(Term argument) {
    return Terms.apply(F, argument);
  }

  private final TheoryDriver<TheorySolver> driver =
      TheoryDriver.of(new NelsonOppen().combine(THEORIES, Options.DEFAULTS));

  private Verdict checkInFull() {
    Verdict verdict = driver.check(Effort.FULL);
    return verdict == Verdict.LEMMAS ? checkInFull() : verdict;
  }

  private List<Integer> assumeRangeAndDifferenceFrom(int... values) {
    List<Integer> literals = new ArrayList<>();
    literals.add(driver.assume(le(integer(1), X)));
    literals.add(driver.assume(le(X, integer(2))));
    for (int value : values) {
      literals.add(driver.assume(not(eq(f(X), f(integer(value))))));
    }
    return literals;
  }

  @Test
  void aRefutationOfEveryCaseCitesOnlyAssumedLiterals() {
    List<Integer> needed = assumeRangeAndDifferenceFrom(1, 2);
    driver.assume(le(Y, integer(7)));
    assertThat(checkInFull()).isEqualTo(Verdict.CONFLICT);
    assertThat(driver.conflictSet()).hasSameElementsAs(needed);
    assertThat(driver.counter("no_br").value()).isEqualTo(2);
  }

  @Test
  void theEngineNeverSeesAnInterfaceEquality() {
    assumeRangeAndDifferenceFrom(1, 3);
    assertThat(checkInFull()).isEqualTo(Verdict.CONSISTENT);
    assertThat(driver.atoms()).hasSize(4);
    assertThat(driver.model().evaluate(X)).isEqualTo(integer(2));
  }
}
