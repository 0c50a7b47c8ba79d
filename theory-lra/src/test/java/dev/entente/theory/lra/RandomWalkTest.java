package dev.entente.theory.lra;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Verdict;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Assumes, checks and backtracks at random; the {@link VerifyingDriver} verifies every answer. */
class RandomWalkTest {
  private static final List<Symbol> RELATIONS =
      List.of(Arithmetic.LE, Arithmetic.LT, Arithmetic.GE, Arithmetic.GT, Core.EQ);
  private static final List<String> LARGE =
      List.of(
          "2147483647",
          "4611686018427387903",
          "9223372036854775807",
          "1/4294967311",
          "18446744073709551629");

  private final Random random = new Random(1);
  private final Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);

  @Test
  void everyConflictExplanationLemmaAndModelIsRight() {
    for (int walk = 0; walk < 150; walk++) {
      walk(walk % 3 == 0);
    }
    assertThat(verdicts.get(Verdict.CONFLICT)).isGreaterThan(100);
    assertThat(verdicts.get(Verdict.CONSISTENT)).isGreaterThan(100);
  }

  private void walk(boolean large) {
    VerifyingDriver driver = new VerifyingDriver();
    driver.pushLevel();
    for (int step = 0; step < 40; step++) {
      for (int i = 0; i < 3; i++) {
        if (driver.atoms().isEmpty() || random.nextInt(3) == 0) {
          driver.register(
              Terms.apply(
                  RELATIONS.get(random.nextInt(RELATIONS.size())), sum(large), number(large)));
        }
        int literal = random.nextInt(2 * driver.atoms().size());
        if (!driver.isAssigned(literal)) {
          driver.assume(literal);
        }
      }
      Effort effort =
          driver.lemmas().isEmpty() && random.nextBoolean() ? Effort.FULL : Effort.PARTIAL;
      Verdict verdict = driver.check(effort);
      verdicts.merge(verdict, 1, Integer::sum);
      if (verdict != Verdict.CONSISTENT) {
        driver.verifyExplanations();
        driver.backtrackTo(random.nextInt(driver.level()));
        assertThat(driver.check(Effort.PARTIAL)).isEqualTo(Verdict.CONSISTENT);
      } else if (effort == Effort.FULL) {
        driver.model();
      }
      driver.pushLevel();
    }
  }

  private Term sum(boolean large) {
    Term[] summands = new Term[1 + random.nextInt(3)];
    for (int i = 0; i < summands.length; i++) {
      summands[i] =
          Terms.multiply(number(large), Terms.constant("x" + random.nextInt(4), Sort.REAL));
    }
    return Terms.add(summands);
  }

  private Term number(boolean large) {
    Rational small = Rational.of(random.nextInt(5) - 2);
    boolean grows = large && random.nextInt(3) == 0;
    return Terms.real(
        grows ? small.multiply(Rational.parse(LARGE.get(random.nextInt(LARGE.size())))) : small);
  }
}
