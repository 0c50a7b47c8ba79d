package dev.entente.theory.lra;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Literals;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Systems in which every constraint has every unknown, so that the dual ratio test chooses the
 * pivots.
 */
class DenseSystemTest {
  private static final int UNKNOWNS = 20;

  private final Random random = new Random(1);

  @Test
  void valuesStayShortHoweverManyBasesTheyHaveBeenThrough() {
    VerifyingDriver driver = new VerifyingDriver();
    List<Term> unknowns =
        IntStream.range(0, 3).mapToObj(i -> Terms.constant("x" + i, Sort.REAL)).toList();
    int[] literals = new int[30];
    for (int i = 0; i < literals.length; i++) {
      Term[] summands =
          unknowns.stream()
              .map(x -> Terms.multiply(Terms.real(Rational.of(random.nextInt(199) - 99L)), x))
              .toArray(Term[]::new);
      literals[i] =
          driver.register(
              Terms.le(Terms.add(summands), Terms.real(Rational.of(random.nextInt(99)))));
    }
    for (int round = 0; round < 300; round++) {
      driver.check(Effort.PARTIAL);
      driver.pushLevel();
      driver.assume(
          Literals.negateUnless(random.nextBoolean(), literals[random.nextInt(literals.length)]));
      driver.check(Effort.PARTIAL);
      driver.backtrackTo(0);
    }

    assertThat(driver.check(Effort.FULL)).isEqualTo(Verdict.CONSISTENT);
    assertThat(driver.model().evaluate(unknowns))
        .allMatch(value -> value.number().denominator().bitLength() < 100);
  }

  @Test
  void theRatioTestReachesAHiddenPointInFewPivots() {
    VerifyingDriver driver = new VerifyingDriver();
    long[] point = random.longs(UNKNOWNS, -50, 50).toArray();
    List<Term> constraints = new ArrayList<>();
    for (int row = 0; row < 4 * UNKNOWNS; row++) {
      long[] coefficients = random.longs(UNKNOWNS, -9, 10).toArray();
      Term[] summands = new Term[UNKNOWNS];
      long value = random.nextInt(3);
      for (int i = 0; i < UNKNOWNS; i++) {
        summands[i] =
            Terms.multiply(
                Terms.real(Rational.of(coefficients[i])), Terms.constant("x" + i, Sort.REAL));
        value += coefficients[i] * point[i];
      }
      constraints.add(Terms.le(Terms.add(summands), Terms.real(Rational.of(value))));
      driver.assume(constraints.get(row));
    }

    assertThat(driver.check(Effort.FULL)).isEqualTo(Verdict.CONSISTENT);
    assertThat(driver.model().evaluate(constraints)).containsOnly(Terms.TRUE);
    assertThat(driver.counter("lra.pivots").value()).isBetween((long) UNKNOWNS, 5L * UNKNOWNS);
  }
}
