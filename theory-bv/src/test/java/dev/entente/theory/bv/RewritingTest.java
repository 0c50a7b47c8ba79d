package dev.entente.theory.bv;

import static dev.entente.theory.bv.BitVectors.add;
import static dev.entente.theory.bv.BitVectors.and;
import static dev.entente.theory.bv.BitVectors.concat;
import static dev.entente.theory.bv.BitVectors.extract;
import static dev.entente.theory.bv.BitVectors.multiply;
import static dev.entente.theory.bv.BitVectors.not;
import static dev.entente.theory.bv.BitVectors.or;
import static dev.entente.theory.bv.BitVectors.shiftLeft;
import static dev.entente.theory.bv.BitVectors.signExtend;
import static dev.entente.theory.bv.BitVectors.subtract;
import static dev.entente.theory.bv.BitVectors.value;
import static dev.entente.theory.bv.BitVectors.xor;
import static dev.entente.theory.bv.BitVectors.zeroExtend;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.term.Model;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.theory.bv.terms.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RewritingTest {
  private static final Term X = word("x", 32);
  private static final Term Y = word("y", 32);
  private static final Term Z = word("z", 32);

  private static Term word(String name, int width) {
    return Terms.constant(name, BitVectors.sort(width));
  }

  private static Term rewritten(Term term) {
    return Rewriter.simplifying().rewrite(term);
  }

  /** Every constant, and a term of each form that some rule looks for in an argument. */
  private static List<Term> shapes(Term x, Term y) {
    int width = Words.width(x);
    Term one = value(1, width);
    List<Term> shapes =
        new ArrayList<>(
            List.of(
                x, y, not(x), add(x, one), subtract(x, y), multiply(x, y), and(x, y), xor(x, y)));
    shapes.add(shiftLeft(x, y));
    shapes.add(BitVectors.unsignedDivide(x, y));
    shapes.add(BitVectors.signedDivide(x, y));
    shapes.add(Terms.ite(Terms.eq(x, y), one, value(-2, width)));
    shapes.add(Terms.ite(BitVectors.signedLt(x, y), one, y));
    for (int i = 0; i < 1 << width; i++) {
      shapes.add(value(i, width));
    }
    if (width > 1) {
      shapes.add(shiftLeft(x, one));
      shapes.add(zeroExtend(extract(y, 0, 0), width - 1));
      shapes.add(signExtend(extract(x, width - 1, 1), 1));
      shapes.add(BitVectors.rotateLeft(y, 1));
    }
    return shapes;
  }

  private static void assertRewritingKeepsValues(List<Term> terms, Term x, Term y) {
    List<Term> results = terms.stream().map(Rewriter.simplifying()::rewrite).toList();
    for (Model model : Operations.allModels(x, y)) {
      List<Term> expected = model.evaluate(terms);
      List<Term> actual = model.evaluate(results);
      for (int i = 0; i < terms.size(); i++) {
        if (!actual.get(i).equals(expected.get(i))) {
          assertThat(actual.get(i))
              .as("%s as %s in %s", terms.get(i), results.get(i), model)
              .isEqualTo(expected.get(i));
        }
      }
    }
  }

  @Test
  void eachOperationOnEachPairOfShapesKeepsItsValueEverywhere() {
    for (int width = 1; width <= Integer.getInteger("entente.bv.width", 2); width++) {
      Term x = word("x", width);
      Term y = word("y", width);
      List<Term> terms = new ArrayList<>();
      for (Term left : shapes(x, y)) {
        terms.addAll(Operations.unary(left));
        shapes(x, y).forEach(right -> terms.addAll(Operations.binary(left, right)));
      }
      assertRewritingKeepsValues(terms, x, y);
    }
  }

  @Test
  void deepTermsOfMixedWidthsKeepTheirValuesEverywhere() {
    Random random = new Random(1);
    Term x = word("x", 3);
    Term y = word("y", 3);
    for (int round = 0; round < Integer.getInteger("entente.bv.rounds", 15); round++) {
      List<Term> words = new ArrayList<>(shapes(x, y));
      List<Term> terms = new ArrayList<>();
      while (terms.size() < 150) {
        Term left = words.get(random.nextInt(words.size()));
        List<Term> alike = words.stream().filter(word -> word.sort().equals(left.sort())).toList();
        Term right =
            random.nextInt(4) == 0
                ? value(random.nextLong(), Words.width(left))
                : alike.get(random.nextInt(alike.size()));
        List<Term> choices =
            switch (random.nextInt(3)) {
              case 0 ->
                  List.of(
                      add(left, right),
                      subtract(left, right),
                      multiply(left, right),
                      Terms.eq(left, right));
              case 1 ->
                  List.of(
                      and(left, right),
                      or(left, right),
                      xor(left, right),
                      concat(left, right),
                      Terms.eq(left, right));
              default -> Operations.on(left, right);
            };
        Term term = choices.get(random.nextInt(choices.size()));
        terms.add(term);
        Term word = term.sort().isBool() ? Terms.ite(term, value(1, 1), value(0, 1)) : term;
        if (Words.width(word) <= 6) {
          words.add(word);
        }
      }
      assertRewritingKeepsValues(terms, x, y);
    }
  }

  @Test
  void aWordThatIsCutIntoBytesAndPutTogetherIsTheSameTerm() {
    Term joined = value(0, 32);
    for (int low = 0; low < 32; low += 8) {
      joined = or(joined, shiftLeft(zeroExtend(extract(X, low + 7, low), 24), value(low, 32)));
    }
    assertThat(rewritten(joined)).isEqualTo(X);
  }

  @Test
  void wordsThatAreAddedSideBySideAreAConcatenation() {
    Term upper = shiftLeft(zeroExtend(X, 32), value(32, 64));
    assertThat(rewritten(add(upper, zeroExtend(Y, 32)))).isEqualTo(concat(X, Y));
  }

  @Test
  void theLowBitsOfAWidenedSumAreTheNarrowSum() {
    Term wide = add(zeroExtend(X, 1), signExtend(Y, 1));
    assertThat(rewritten(extract(wide, 31, 0))).isEqualTo(rewritten(add(X, Y)));
  }

  @Test
  void sumsThatDifferInOrderAreTheSameTerm() {
    assertThat(rewritten(add(add(X, Y), subtract(Z, Y)))).isEqualTo(rewritten(add(Z, X)));
    assertThat(rewritten(Terms.eq(add(X, value(1, 32)), add(X, value(2, 32)))))
        .isEqualTo(Terms.FALSE);
  }

  @Test
  void multiplicationDistributesWithoutASearch() {
    Term law = Terms.eq(multiply(X, add(Y, Z)), add(multiply(Y, X), multiply(X, Z)));
    assertThat(rewritten(law)).isEqualTo(Terms.TRUE);
  }

  @Test
  void aShiftIsAFactorOfAProduct() {
    Term law = Terms.eq(multiply(shiftLeft(X, Y), Z), shiftLeft(multiply(X, Z), Y));
    assertThat(rewritten(law)).isEqualTo(Terms.TRUE);
  }

  @Test
  void aShiftedFieldAndATaggedWordMultiplyOut() {
    Term one = value(1, 32);
    Term field = and(X, value(255, 32));
    Term doubled = shiftLeft(X, one);
    assertThat(
            rewritten(
                Terms.eq(multiply(shiftLeft(field, one), Y), shiftLeft(multiply(field, Y), one))))
        .isEqualTo(Terms.TRUE);
    assertThat(rewritten(Terms.eq(multiply(or(doubled, one), Y), add(multiply(doubled, Y), Y))))
        .isEqualTo(Terms.TRUE);
  }

  @Test
  void theSquareOfAnAbsoluteValueIsTheSquare() {
    Term absolute = Terms.ite(BitVectors.signedLt(X, value(0, 32)), BitVectors.negate(X), X);
    assertThat(rewritten(Terms.eq(multiply(absolute, absolute), multiply(X, X))))
        .isEqualTo(Terms.TRUE);
  }

  @Test
  void equalitiesOfProductsShiftsAndChoicesKeepTheirValuesEverywhere() {
    Term x = word("x", 3);
    Term y = word("y", 3);
    Term less = BitVectors.signedLt(x, y);
    List<Term> factors =
        List.of(
            x,
            y,
            value(1, 3),
            shiftLeft(x, value(1, 3)),
            concat(extract(x, 1, 0), value(1, 1)),
            concat(extract(x, 2, 1), value(1, 1)),
            zeroExtend(extract(x, 2, 1), 1),
            concat(extract(x, 2, 1), value(0, 1)),
            shiftLeft(value(1, 3), y),
            Terms.ite(less, x, BitVectors.negate(x)),
            Terms.ite(less, value(1, 3), value(-1, 3)));
    List<Term> sides = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      for (Term other : factors.subList(0, i + 1)) {
        Term product = multiply(factors.get(i), other);
        sides.addAll(
            List.of(
                product,
                i % 2 == 0 ? shiftLeft(product, y) : add(product, other),
                add(product, product, value(1, 3))));
      }
    }
    List<Term> equalities = new ArrayList<>();
    for (int i = 0; i < sides.size(); i++) {
      for (Term other : sides.subList(0, i)) {
        equalities.add(Terms.eq(sides.get(i), other));
      }
    }
    assertRewritingKeepsValues(equalities, x, y);
  }

  @Test
  void anOddFactorOfBothSidesCancels() {
    Term odd = value(12345, 32);
    assertThat(rewritten(Terms.eq(multiply(X, odd), multiply(Y, odd))))
        .isEqualTo(rewritten(Terms.eq(X, Y)));
  }

  @Test
  void equalitiesOfMultiplesKeepTheirValuesEverywhere() {
    Term x = word("x", 4);
    Term y = word("y", 4);
    List<Term> equalities = new ArrayList<>();
    for (int i = 0; i < 16 * 16; i++) {
      for (int offset : new int[] {0, 1, 2}) {
        Term left = add(multiply(value(i, 4), x), value(offset, 4));
        equalities.add(Terms.eq(left, multiply(value(i / 16, 4), y)));
      }
    }
    assertRewritingKeepsValues(equalities, x, y);
  }

  @Test
  void aQuotientAndItsRemainderGiveBackTheDividend() {
    Term unsigned =
        add(multiply(BitVectors.unsignedDivide(X, Y), Y), BitVectors.unsignedRemainder(X, Y));
    Term signed = add(multiply(Y, BitVectors.signedDivide(X, Y)), BitVectors.signedRemainder(X, Y));
    assertThat(rewritten(unsigned)).isEqualTo(X);
    assertThat(rewritten(signed)).isEqualTo(X);
  }

  @Test
  void aCompilersDivisionByTenIsADivisionAgain() {
    Term product = multiply(value(0xCCCCCCCDL, 64), zeroExtend(X, 32));
    Term quotient = BitVectors.unsignedShiftRight(extract(product, 63, 32), value(3, 32));
    assertThat(rewritten(quotient).subterms())
        .contains(BitVectors.unsignedDivide(X, value(10, 32)));
  }

  @Test
  void theUpperBitsOfEachMultipleOfAWidenedWordKeepTheirValues() {
    Term x = word("x", 3);
    Term y = word("y", 3);
    List<Term> terms = new ArrayList<>();
    for (int factor = 0; factor < 128; factor++) {
      Term product = multiply(value(factor, 12), zeroExtend(concat(x, y), 6));
      for (int low = 5; low < 11; low++) {
        terms.add(extract(product, 11, low));
        terms.add(extract(product, 10, low));
      }
    }
    assertRewritingKeepsValues(terms, x, y);
  }

  @Test
  void formulasThatAreWrittenAsBitsBecomeFormulasAgain() {
    Term both = and(BitVectors.equalityBit(X, Y), not(BitVectors.equalityBit(X, Z)));
    assertThat(rewritten(Terms.eq(both, value(1, 1))))
        .isEqualTo(rewritten(Terms.and(Terms.eq(X, Y), Terms.not(Terms.eq(X, Z)))));
  }
}
