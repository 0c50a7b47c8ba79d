package dev.entente.theory.euf;

import static dev.entente.theory.euf.Fixtures.apply;
import static dev.entente.theory.euf.Fixtures.checkAndPush;
import static dev.entente.theory.euf.Fixtures.constant;
import static dev.entente.theory.euf.Fixtures.f;
import static dev.entente.theory.euf.Fixtures.objections;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Literals;
import dev.entente.api.option.Options;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.Verdict;
import dev.entente.testsupport.TheoryDriver;
import dev.entente.theory.euf.egraph.CollidingNodes;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Decides, backtracks and adds atoms at random, and holds each answer against a naive closure. */
class RandomSearchTest {
  private boolean withSuccessors;
  private int conflicts;
  private int explanations;

  @ParameterizedTest
  @ValueSource(ints = {32, 2, 0})
  void everyVerdictPropagationAndExplanationAgreesWithANaiveClosure(int hashBits) {
    for (int seed = 0; seed < 30; seed++) {
      search(new Random(100L * hashBits + seed), colliding(hashBits, new EufTheory()));
    }
    assertThat(conflicts).isGreaterThan(100);
    assertThat(explanations).isGreaterThan(500);
  }

  @Test
  void soDoThoseOfTheMergesThatAnExtensionMakes() {
    withSuccessors = true;
    Theory two = new EufTheory().mergedWith(ToyTheory.plain("plain")).orElseThrow();
    Theory three = two.mergedWith(Successors.THEORY).orElseThrow();
    for (int seed = 0; seed < 60; seed++) {
      search(new Random(seed), TheoryDriver.of(three));
    }
    assertThat(conflicts).isGreaterThan(100);
    assertThat(explanations).isGreaterThan(500);
  }

  @Test
  void applicationsOfOneSymbolToDifferentNumbersOfArgumentsAreNotCongruent() {
    ToyTheory theory = ToyTheory.plain("plain");
    TheoryDriver<?> driver = colliding(0, theory);
    Term a = constant("a");
    driver.assume(Terms.not(Terms.eq(theory.apply("g", a), theory.apply("g", a, a))));
    driver.assume(Terms.not(Terms.eq(theory.apply("h", a, a), theory.apply("h", a))));
    assertThat(driver.check(Effort.PARTIAL)).isEqualTo(Verdict.CONSISTENT);
  }

  private static TheoryDriver<?> colliding(int hashBits, Theory theory) {
    return new TheoryDriver<>(
        theory, Options.DEFAULTS, context -> CollidingNodes.newSolver(hashBits, theory, context));
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 2, 0})
  void aUnionOfTwoClassesThatWouldMakeOthersEqualGetsAnObjection(int hashBits) {
    TheoryDriver<?> driver = colliding(hashBits, new EufTheory());
    List<Term> shared = List.of(constant("a"), constant("b"), constant("c"));
    shared.forEach(driver.solver()::share);
    // The applications over the classes that move are the first in the table.
    for (int i = shared.size() - 1; i >= 0; i--) {
      driver.assume(Terms.eq(f(shared.get(i)), constant("d" + i)));
    }
    assertThat(driver.check(Effort.PARTIAL)).isEqualTo(Verdict.CONSISTENT);

    assertThat(objections(driver, 0, 0, 2)).containsExactly(Set.of(0, 1));
    assertThat(objections(driver, 0, 1, 0)).containsExactly(Set.of(0, 2));
    assertThat(objections(driver, 0, 1, 1)).containsExactly(Set.of(1, 2));
  }

  private void search(Random random, TheoryDriver<?> driver) {
    for (int step = 0; step < 60; step++) {
      checkAndPush(driver);
      for (int i = random.nextInt(3); i >= 0; i--) {
        Term atom =
            driver.atoms().size() < 5 || random.nextBoolean()
                ? atom(random)
                : driver.atoms().get(random.nextInt(driver.atoms().size()));
        if (!driver.isAssigned(driver.register(atom)) && random.nextInt(4) > 0) {
          driver.assume(random.nextInt(3) == 0 ? Terms.not(atom) : atom);
        }
      }
      boolean consistent = driver.check(Effort.PARTIAL) == Verdict.CONSISTENT;
      if (consistent) {
        verifyPropagation(driver);
      } else {
        conflicts++;
        assertThat(driver.trail()).containsAll(driver.conflictSet());
        assertThat(new NaiveClosure(driver.atoms(), driver.conflictSet()).isConsistent()).isFalse();
      }
      if (!consistent || random.nextInt(12) == 0) {
        driver.propagations().keySet().forEach(literal -> verifyExplanation(driver, literal));
        driver.backtrackTo(random.nextInt(driver.level()));
      }
    }
  }

  private static void verifyPropagation(TheoryDriver<?> driver) {
    NaiveClosure closure = new NaiveClosure(driver.atoms(), driver.trail());
    assertThat(closure.isConsistent()).isTrue();
    for (int variable = 0; variable < driver.atoms().size(); variable++) {
      int literal = Literals.positive(variable);
      Term atom = driver.atoms().get(variable);
      assertThat(driver.isTrue(literal)).isEqualTo(closure.makesTrue(atom));
      assertThat(driver.isTrue(Literals.negate(literal))).isEqualTo(closure.makesFalse(atom));
    }
  }

  private void verifyExplanation(TheoryDriver<?> driver, int literal) {
    explanations++;
    List<Integer> reasons = driver.explain(literal);
    assertThat(driver.trail().subList(0, driver.propagations().get(literal)).containsAll(reasons))
        .isTrue();
    reasons.add(Literals.negate(literal));
    assertThat(new NaiveClosure(driver.atoms(), reasons).isConsistent()).isFalse();
  }

  private Term atom(Random random) {
    return random.nextInt(5) == 0
        ? apply("p", Sort.BOOL, term(random, 1))
        : Terms.eq(term(random, random.nextInt(3)), term(random, random.nextInt(2)));
  }

  private Term term(Random random, int depth) {
    if (withSuccessors && depth > 0 && random.nextInt(3) > 0) {
      String symbol = random.nextBoolean() ? "succ" : "pred";
      return Successors.THEORY.apply(symbol, term(random, depth - 1));
    }
    return switch (depth == 0 ? 0 : random.nextInt(4)) {
      case 1, 2 -> f(term(random, depth - 1));
      case 3 -> f(term(random, depth - 1), term(random, 0));
      default -> constant("c" + random.nextInt(5));
    };
  }
}
