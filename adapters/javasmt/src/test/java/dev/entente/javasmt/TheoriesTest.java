package dev.entente.javasmt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sosy_lab.common.rationals.Rational;
import org.sosy_lab.java_smt.api.ArrayFormula;
import org.sosy_lab.java_smt.api.ArrayFormulaManager;
import org.sosy_lab.java_smt.api.BitvectorFormula;
import org.sosy_lab.java_smt.api.BitvectorFormulaManager;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.EnumerationFormula;
import org.sosy_lab.java_smt.api.EnumerationFormulaManager;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.FormulaType.EnumerationFormulaType;
import org.sosy_lab.java_smt.api.FunctionDeclaration;
import org.sosy_lab.java_smt.api.IntegerFormulaManager;
import org.sosy_lab.java_smt.api.Model;
import org.sosy_lab.java_smt.api.NumeralFormula.IntegerFormula;
import org.sosy_lab.java_smt.api.NumeralFormula.RationalFormula;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.RationalFormulaManager;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.UFManager;
import org.sosy_lab.java_smt.basicimpl.AbstractNumeralFormulaManager.NonLinearArithmetic;

class TheoriesTest extends OnEachBackend {
  @Test
  void connectivesHaveTheirMeanings() throws Exception {
    assertEquivalent(booleans.xor(p, q), booleans.not(booleans.equivalence(p, q)));
    assertEquivalent(booleans.implication(p, q), booleans.ifThenElse(p, q, booleans.makeTrue()));
    assertThat(isUnsat(booleans.or(p, q), booleans.not(p))).isFalse();
    assertThat(booleans.and(p, booleans.makeTrue())).isEqualTo(p);
    assertThat(booleans.not(booleans.not(p))).isEqualTo(p);
    assertThat(booleans.isTrue(booleans.or(p, q, booleans.makeTrue()))).isTrue();
  }

  @Test
  void integerDivisionIsEuclidean() throws Exception {
    BooleanFormula results =
        booleans.and(is(integers.divide(x, number(2)), -4), is(integers.modulo(x, number(2)), 1));
    assertEquivalent(is(x, -7), results);
    assertEquivalent(
        integers.modularCongruence(x, number(1), 2), is(integers.modulo(x, number(2)), 1));
  }

  @Test
  void threeDistinctIntegersDoNotFitBetweenZeroAndOne() throws Exception {
    List<IntegerFormula> three = List.of(x, y, integers.negate(integers.sum(List.of(x, y))));
    BooleanFormula bounded =
        three.stream()
            .map(
                one ->
                    booleans.and(
                        integers.greaterOrEquals(one, number(0)),
                        integers.lessThan(one, number(2))))
            .collect(booleans.toConjunction());
    assertThat(isUnsat(bounded)).isFalse();
    assertThat(isUnsat(bounded, integers.distinct(three))).isTrue();
  }

  @Test
  void rationalsAreExactAndMixWithIntegers() throws Exception {
    lackedBy(Backend.PRINCESS);
    RationalFormulaManager rationals = formulas.getRationalFormulaManager();
    RationalFormula r = rationals.makeVariable("r");
    BooleanFormula third = rationals.equal(rationals.multiply(rationals.makeNumber(3), r), x);
    try (ProverEnvironment prover = satisfying(third, is(x, -1));
        Model model = prover.getModel()) {
      assertThat(model.evaluate(r)).isEqualTo(Rational.ofLongs(-1, 3));
      assertThat(model.evaluate(rationals.floor(r))).isEqualTo(-1);
    }
    assertValid(
        rationals.equal(
            rationals.add(rationals.makeNumber(0.1), rationals.makeNumber("0.2")),
            rationals.makeNumber(Rational.ofLongs(3, 10))));
  }

  @Test
  void aDoubleThatIsNoNumberIsRefusedByName() {
    lackedBy(Backend.PRINCESS, Backend.SMTINTERPOL);
    assertThatThrownBy(() -> integers.makeNumber(Double.NaN))
        .hasMessage("NaN is no integer or rational number");
    assertThatThrownBy(
            () -> formulas.getRationalFormulaManager().makeNumber(Double.NEGATIVE_INFINITY))
        .hasMessage("-Infinity is no integer or rational number");
  }

  @Test
  void aNonLinearProductIsRefusedOrApproximated() throws Exception {
    lackedBy(Backend.PRINCESS);
    assertThatThrownBy(() -> integers.multiply(x, y))
        .isInstanceOf(UnsupportedOperationException.class);
    assertValid(
        integers.equal(
            integers.multiply(integers.add(number(1), number(1)), x), integers.add(x, x)));
    try (SolverContext other =
            backend.newContext(shutdown.getNotifier(), NonLinearArithmetic.APPROXIMATE_FALLBACK);
        ProverEnvironment prover = other.newProverEnvironment()) {
      IntegerFormulaManager numbers = other.getFormulaManager().getIntegerFormulaManager();
      IntegerFormula a = numbers.makeVariable("a");
      IntegerFormula b = numbers.makeVariable("b");
      prover.push(numbers.lessThan(numbers.multiply(a, a), numbers.multiply(b, b)));
      assertThat(prover.isUnsat()).isFalse();
      prover.push(numbers.equal(a, b));
      assertThat(prover.isUnsat()).isTrue();
    }
  }

  @Test
  void bitVectorsComputeAsJavaBytesDo() throws Exception {
    lackedBy(Backend.SMTINTERPOL);
    BitvectorFormulaManager bits = formulas.getBitvectorFormulaManager();
    int a = -100;
    int b = 3;
    BitvectorFormula left = bits.makeBitvector(8, a);
    BitvectorFormula right = bits.makeBitvector(8, b);
    int unsigned = a & 0xFF;
    for (Map.Entry<BitvectorFormula, Integer> result :
        List.of(
            Map.entry(bits.add(left, right), a + b),
            Map.entry(bits.subtract(left, right), a - b),
            Map.entry(bits.multiply(left, right), a * b),
            Map.entry(bits.negate(left), -a),
            Map.entry(bits.divide(left, right, true), a / b),
            Map.entry(bits.divide(left, right, false), unsigned / b),
            Map.entry(bits.remainder(left, right, true), a % b),
            Map.entry(bits.remainder(left, right, false), unsigned % b),
            Map.entry(bits.smodulo(left, right), Math.floorMod(a, b)),
            Map.entry(bits.xor(bits.not(left), bits.and(left, right)), ~a ^ (a & b)),
            Map.entry(bits.or(left, right), a | b),
            Map.entry(bits.shiftLeft(left, right), a << b),
            Map.entry(bits.shiftRight(left, right, true), a >> b),
            Map.entry(bits.shiftRight(left, right, false), unsigned >> b),
            Map.entry(bits.rotateLeft(left, right), (a << b) | (unsigned >> (8 - b))),
            Map.entry(bits.rotateRight(left, right), (unsigned >> b) | (a << (8 - b))),
            Map.entry(bits.extract(bits.concat(left, right), 11, 4), a << 4),
            Map.entry(bits.extend(bits.extract(left, 7, 4), 4, true), a >> 4),
            Map.entry(bits.extend(bits.extract(left, 7, 4), 4, false), unsigned >> 4))) {
      assertValid(bits.equal(result.getKey(), bits.makeBitvector(8, result.getValue() & 0xFF)));
    }
    assertValid(
        booleans.and(bits.lessThan(left, right, true), bits.greaterThan(left, right, false)));
    assertValid(
        booleans.and(
            bits.lessOrEquals(left, left, false), bits.greaterOrEquals(right, left, true)));
    assertValid(is(bits.toIntegerFormula(left, true), a));
    assertValid(bits.equal(bits.makeBitvector(8, number(unsigned + 256)), left));
    assertThatThrownBy(() -> bits.makeBitvector(8, 256))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> bits.add(left, bits.makeBitvector(4, 0)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aReadFindsTheLatestWrite() throws Exception {
    ArrayFormulaManager arrays = formulas.getArrayFormulaManager();
    ArrayFormula<IntegerFormula, IntegerFormula> zeros =
        arrays.makeArray(FormulaType.IntegerType, FormulaType.IntegerType, number(0));
    IntegerFormula read = arrays.select(arrays.store(zeros, x, number(7)), y);
    assertEquivalent(is(read, 7), integers.equal(x, y));
  }

  @Test
  void aFunctionHasOneResultForEqualArguments() throws Exception {
    UFManager functions = formulas.getUFManager();
    FunctionDeclaration<IntegerFormula> f =
        functions.declareUF("f", FormulaType.IntegerType, FormulaType.IntegerType);
    BooleanFormula differ = integers.lessThan(functions.callUF(f, x), functions.callUF(f, y));
    assertThat(isUnsat(differ)).isFalse();
    assertThat(isUnsat(differ, integers.lessOrEquals(x, y), integers.lessOrEquals(y, x))).isTrue();
  }

  @Test
  void anEnumerationHasJustItsElements() throws Exception {
    lackedBy(Backend.SMTINTERPOL, Backend.PRINCESS);
    EnumerationFormulaManager enums = formulas.getEnumerationFormulaManager();
    EnumerationFormulaType colour = enums.declareEnumeration("Colour", "red", "green");
    EnumerationFormula c = enums.makeVariable("c", colour);
    BooleanFormula notRed = booleans.not(enums.equivalence(c, enums.makeConstant("red", colour)));
    assertEquivalent(notRed, enums.equivalence(c, enums.makeConstant("green", colour)));
    try (ProverEnvironment prover = satisfying(notRed);
        Model model = prover.getModel()) {
      assertThat(model.evaluate(c)).isEqualTo("green");
    }
    assertThat(formulas.parse(formulas.dumpFormula(notRed).toString())).isEqualTo(notRed);
    assertThat(formulas.parse("(assert (not (= c red)))")).isEqualTo(notRed);
    assertThatThrownBy(() -> enums.declareEnumeration("Colour", "red", "blue"))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aNameHasOneType() {
    assertThat(formulas.makeVariable(FormulaType.IntegerType, "x")).isEqualTo(x);
    lackedBy(Backend.PRINCESS);
    assertThatThrownBy(() -> booleans.makeVariable("x"))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void floatingPointAndStringsAreUnsupported() {
    assertThatThrownBy(formulas::getFloatingPointFormulaManager)
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(formulas::getStringFormulaManager)
        .isInstanceOf(UnsupportedOperationException.class);
  }
}
