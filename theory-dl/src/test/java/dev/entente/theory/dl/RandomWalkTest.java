package dev.entente.theory.dl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Literals;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Verdict;
import dev.entente.testsupport.TheoryDriver;
import dev.entente.theory.dl.propagation.PathPropagation.Mode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Registers, assumes and backtracks at random. Every model is evaluated, and every conflict set and
 * explanation is confirmed by {@link Reference}.
 */
class RandomWalkTest {
  private static final List<Symbol> RELATIONS =
      List.of(Arithmetic.LE, Arithmetic.LT, Arithmetic.GE, Arithmetic.GT, Core.EQ);

  private Random random = new Random(0);
  private int conflicts;
  private int models;
  private int lemmasConfirmed;

  @ParameterizedTest
  @EnumSource(Mode.class)
  void everyAnswerOfTheSolverCanBeConfirmed(Mode propagation) {
    for (int seed = 0; seed < 120; seed++) {
      random = new Random(seed);
      lemmasConfirmed = 0;
      walk(DlSolverTest.newDriver(propagation), seed % 4 == 0);
    }
    assertThat(conflicts).isPositive();
    assertThat(models).isPositive();
  }

  private void walk(TheoryDriver<DlSolver> driver, boolean huge) {
    driver.check(Effort.PARTIAL);
    for (int step = 0; step < 60; step++) {
      if (step > 2) {
        driver.pushLevel();
      }
      for (int i = 0; i < 3; i++) {
        driver.register(atom(2 + step / 10, huge && step > 20));
        int literal = random.nextInt(2 * driver.atoms().size());
        if (!driver.isAssigned(literal)) {
          driver.assume(literal);
        }
      }
      Verdict verdict = driver.check(Effort.FULL);
      confirm(driver, verdict);
      if (verdict == Verdict.CONFLICT && driver.level() == 0) {
        return;
      }
      if (verdict == Verdict.CONFLICT || (driver.level() > 0 && random.nextInt(8) == 0)) {
        driver.backtrackTo(Math.max(0, driver.level() - 1 - random.nextInt(3)));
      }
      assertThat(driver.check(Effort.PARTIAL)).isEqualTo(Verdict.CONSISTENT);
    }
  }

  private void confirm(TheoryDriver<DlSolver> driver, Verdict verdict) {
    if (verdict == Verdict.CONFLICT) {
      conflicts++;
      assertThat(driver.trail()).containsAll(driver.conflictSet());
      assertInconsistent(driver, driver.conflictSet());
    } else if (verdict == Verdict.CONSISTENT) {
      models++;
      Term all = Terms.apply(Core.AND, driver.trail().stream().map(driver::formula).toList());
      assertThat(driver.model().evaluate(all)).isEqualTo(Terms.TRUE);
    }
    for (List<Integer> lemma : driver.lemmas().subList(lemmasConfirmed, driver.lemmas().size())) {
      assertInconsistent(driver, lemma.stream().map(Literals::negate).toList());
    }
    lemmasConfirmed = driver.lemmas().size();
    driver
        .propagations()
        .forEach(
            (literal, assumedBefore) -> {
              if (random.nextInt(8) == 0) {
                List<Integer> reasons = driver.explain(literal);
                assertThat(driver.trail().subList(0, assumedBefore).containsAll(reasons)).isTrue();
                reasons.add(Literals.negate(literal));
                assertInconsistent(driver, reasons);
              }
            });
  }

  private static void assertInconsistent(TheoryDriver<DlSolver> driver, List<Integer> literals) {
    List<Term> formulas = literals.stream().distinct().map(driver::formula).toList();
    assertThat(Reference.isConsistent(formulas)).as("consistency of %s", formulas).isFalse();
  }

  private Term atom(int variables, boolean huge) {
    Sort sort = random.nextBoolean() ? Sort.INT : Sort.REAL;
    Rational constant = Rational.of(random.nextInt(7) - 3, random.nextInt(9) == 0 ? variables : 1);
    if (huge && random.nextInt(4) == 0) {
      constant = constant.add(Rational.of(1L << (52 + random.nextInt(11))));
    }
    Term right =
        Terms.add(
            side(sort, variables),
            Terms.numeral(constant, constant.isInteger() ? sort : Sort.REAL));
    Symbol relation = RELATIONS.get(random.nextInt(RELATIONS.size()));
    return Terms.apply(relation, side(sort, variables), right);
  }

  private Term side(Sort sort, int variables) {
    int index = random.nextInt(variables + 1);
    return index == 0 ? Terms.numeral(Rational.ZERO, sort) : Terms.constant("v" + index, sort);
  }
}
