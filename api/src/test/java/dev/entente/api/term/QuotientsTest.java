package dev.entente.api.term;

import static dev.entente.api.term.Terms.integer;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class QuotientsTest {
  private static final Term X = Terms.constant("x", Sort.INT);

  private final Rewriter rewriter = Rewriter.simplifying();
  private final Random random = new Random(1);

  private static Term div(Term dividend, long divisor) {
    return Terms.apply(Arithmetic.DIV, dividend, integer(divisor));
  }

  private static Term mod(Term dividend, long divisor) {
    return Terms.apply(Arithmetic.MOD, dividend, integer(divisor));
  }

  private static Term linear(long factor, Term term, long constant) {
    return Terms.add(Terms.multiply(integer(factor), term), integer(constant));
  }

  private void assertSameForm(Term one, Term other) {
    assertThat(rewriter.rewrite(one)).isEqualTo(rewriter.rewrite(other));
  }

  @Test
  void aDigitIsTheSameHoweverItIsTaken() {
    assertSameForm(mod(div(X, 256), 256), div(mod(X, 65536), 256));
  }

  @Test
  void anInnerRemainderByAMultipleDisappears() {
    assertSameForm(mod(linear(3, mod(X, 64), 1), 8), mod(linear(11, X, 9), 8));
  }

  @Test
  void swappingTheBytesTwiceGivesTheLowBytesBack() {
    assertSameForm(swapped(swapped(X)), mod(X, 1L << 32));
  }

  private static Term swapped(Term word) {
    Term result = mod(word, 256);
    for (int shift = 8; shift < 32; shift += 8) {
      result = Terms.add(linear(256, result, 0), mod(div(word, 1L << shift), 256));
    }
    return result;
  }

  @Test
  void aCommonFactorCancels() {
    assertSameForm(div(linear(2, X, 1), 8), div(X, 4));
  }

  @Test
  void theNormalFormHasTheSameValuesAndIsFinal() {
    for (int round = 0; round < 1000; round++) {
      Term term = nest(3);
      Term normal = rewriter.rewrite(term);
      assertThat(Rewriter.simplifying().rewrite(normal)).isEqualTo(normal);
      Term value = integer(random.nextInt(2001) - 1000);
      assertThat(Model.EMPTY.evaluate(at(normal, value)))
          .as("%s at %s", term, value)
          .isEqualTo(Model.EMPTY.evaluate(at(term, value)));
    }
  }

  private Term nest(int depth) {
    if (depth == 0) {
      return X;
    }
    long factor = random.nextBoolean() ? 1 : random.nextInt(25) - 12;
    Term dividend = linear(factor, nest(depth - 1), random.nextInt(41) - 20);
    if (random.nextInt(4) == 0) {
      dividend = Terms.add(dividend, nest(depth - 1));
    }
    long divisor = (1L + random.nextInt(12)) * (random.nextInt(4) == 0 ? -1 : 1);
    return random.nextBoolean() ? div(dividend, divisor) : mod(dividend, divisor);
  }

  private static Term at(Term term, Term value) {
    if (term.arity() == 0) {
      return term.equals(X) ? value : term;
    }
    return Terms.apply(
        term.symbol(), term.arguments().stream().map(part -> at(part, value)).toList());
  }
}
