package dev.entente.api.term;

import static dev.entente.api.term.Terms.FALSE;
import static dev.entente.api.term.Terms.TRUE;
import static dev.entente.api.term.Terms.integer;
import static dev.entente.api.term.Terms.real;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.UnsupportedFeatureException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TermsTest {
  private final Term x = Terms.constant("x", Sort.INT);

  private static Term value(Term term) {
    return Model.EMPTY.evaluate(term);
  }

  @Test
  void integerDivisionIsEuclidean() {
    assertThat(value(Terms.div(integer(-7), integer(2)))).isEqualTo(integer(-4));
    assertThat(value(Terms.mod(integer(-7), integer(-2)))).isEqualTo(integer(1));
    assertThat(value(Terms.abs(Terms.toInt(real(-7, 2))))).isEqualTo(integer(4));
  }

  @Test
  void negatingOrDividingNumeralsGivesANumeral() {
    assertThat(Terms.negate(integer(3))).isEqualTo(integer(-3));
    assertThat(Terms.divide(integer(2), integer(-4))).isEqualTo(real(-1, 2));
    assertThat(Terms.divide(integer(2), integer(0)).isNumeral()).isFalse();
  }

  @Test
  void aDecimalIsExactWhateverItsScale() {
    assertThat(real(new BigDecimal("-0.1250"))).isEqualTo(real(-1, 8));
    assertThat(real(new BigDecimal("12E+3"))).isEqualTo(real(12_000));
    assertThatThrownBy(() -> real(new BigDecimal("1E+999999999")))
        .isInstanceOf(UnsupportedFeatureException.class);
  }

  @Test
  void emptyCollectionsGiveTheNeutralElements() {
    List<Term> none = List.of();
    assertThat(List.of(Terms.and(none), Terms.distinct(none), Terms.distinct(x)))
        .allMatch(term -> value(term).isTrue());
    assertThat(List.of(Terms.or(none), Terms.xor(none))).allMatch(term -> value(term).isFalse());
    assertThat(Terms.add(none)).isEqualTo(integer(0));
  }

  @Test
  void cardinalityConstraintsCountTheFormulasThatHold() {
    for (int holding = 0; holding <= 3; holding++) {
      List<Term> formulas = new ArrayList<>(Collections.nCopies(holding, TRUE));
      formulas.addAll(Collections.nCopies(holding % 2, FALSE));
      for (int bound = -1; bound <= 4; bound++) {
        assertThat(value(Terms.atMost(bound, formulas)).isTrue()).isEqualTo(holding <= bound);
        assertThat(value(Terms.atLeast(bound, formulas)).isTrue()).isEqualTo(holding >= bound);
        assertThat(value(Terms.exactly(bound, formulas)).isTrue()).isEqualTo(holding == bound);
      }
    }
  }

  @Test
  void aFreshConstantDiffersEvenFromADeclaredOneOfItsName() {
    Term fresh = Terms.freshConstant("t", Sort.INT);
    Term namesake = Terms.constant(fresh.symbol().spelling(), Sort.INT);
    assertThat(fresh).isNotEqualTo(namesake).isNotEqualTo(Terms.freshConstant("t", Sort.INT));
    assertThat(fresh.compareTo(namesake)).isNotZero();
    assertThat(Model.EMPTY.restrictedTo(List.of(fresh)).constants()).containsOnlyKeys(fresh);
  }

  @Test
  void aJavaNumberIsExactOrAnException() {
    assertThat(integer(Integer.MIN_VALUE).intValue()).isEqualTo(Integer.MIN_VALUE);
    assertThat(real(Long.MIN_VALUE).longValue()).isEqualTo(Long.MIN_VALUE);
    BigInteger large = BigInteger.ONE.shiftLeft(63);
    assertThat(integer(large).bigIntegerValue()).isEqualTo(large);
    assertThatThrownBy(integer(1L << 31)::intValue).hasMessage("2147483648 does not fit an int");
    assertThatThrownBy(integer(large)::longValue).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(real(1, 2)::bigIntegerValue).hasMessage("1/2 is not an integer");
    assertThatThrownBy(x::intValue).hasMessage("x is not a numeral");
  }

  @Test
  void anArrayValueHasItsUsualElementAtAllButTheExceptions() {
    Term zeros = Terms.constantArray(Sort.array(Sort.REAL, Sort.INT), integer(0));
    ArrayValue value = Model.EMPTY.arrayValue(Terms.store(zeros, real(2), integer(7)));
    assertThat(value.exceptions()).isEqualTo(Map.of(real(2), integer(7)));
    assertThat(value.get(integer(2))).isEqualTo(integer(7));
    assertThat(value.get(real(1, 2))).isEqualTo(integer(0));
    assertThatThrownBy(() -> value.get(TRUE)).isInstanceOf(SortException.class);
  }

  @Test
  void aSortErrorShowsTheFaultyArgumentOfAWideTerm() {
    List<Term> conjuncts = new ArrayList<>(Collections.nCopies(1000, TRUE));
    conjuncts.set(500, Terms.add(x, x));
    assertThatThrownBy(() -> Terms.and(conjuncts))
        .hasMessageEndingWith(", in (and" + " true".repeat(8) + " ... (+ x x) ...)");
  }
}
