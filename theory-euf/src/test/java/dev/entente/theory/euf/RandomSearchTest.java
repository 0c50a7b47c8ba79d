package dev.entente.theory.euf;

import static dev.entente.theory.euf.Surroundings.apply;
import static dev.entente.theory.euf.Surroundings.constant;
import static dev.entente.theory.euf.Surroundings.f;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Literals;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.euf.egraph.CollidingNodes;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Decides, backtracks and adds atoms at random, and holds each answer against a naive closure. */
class RandomSearchTest {
  private int conflicts;
  private int explanations;

  @ParameterizedTest
  @ValueSource(ints = {32, 2, 0})
  void everyVerdictPropagationAndExplanationAgreesWithANaiveClosure(int hashBits) {
    for (int seed = 0; seed < 60; seed++) {
      search(new Random(seed), new Driver(new CollidingNodes(hashBits)));
    }
    assertThat(conflicts).isGreaterThan(100);
    assertThat(explanations).isGreaterThan(500);
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 2, 0})
  void aUnionOfTwoClassesThatWouldMakeOthersEqualGetsAnObjection(int hashBits) {
    Driver driver = new Driver(new CollidingNodes(hashBits));
    List<Term> shared = List.of(constant("a"), constant("b"), constant("c"));
    shared.forEach(driver.solver::share);
    // The applications over the classes that move are the first in the table.
    for (int i = shared.size() - 1; i >= 0; i--) {
      driver.assume(Terms.eq(f(shared.get(i)), constant("d" + i)));
    }
    assertThat(driver.check()).isEqualTo(Verdict.CONSISTENT);

    assertThat(driver.objections(0, 0, 2)).containsExactly(Set.of(0, 1));
    assertThat(driver.objections(0, 1, 0)).containsExactly(Set.of(0, 2));
    assertThat(driver.objections(0, 1, 1)).containsExactly(Set.of(1, 2));
  }

  private void search(Random random, Driver driver) {
    for (int step = 0; step < 60; step++) {
      driver.push();
      for (int i = random.nextInt(3); i >= 0; i--) {
        Term atom =
            driver.atoms.size() < 5 || random.nextBoolean()
                ? atom(random)
                : driver.atoms.get(random.nextInt(driver.atoms.size()));
        if (!driver.isAssigned(driver.literal(atom)) && random.nextInt(4) > 0) {
          driver.assume(random.nextInt(3) == 0 ? Terms.not(atom) : atom);
        }
      }
      boolean consistent = driver.check() == Verdict.CONSISTENT;
      if (consistent) {
        verifyPropagation(driver);
      } else {
        conflicts++;
        assertThat(driver.trail).containsAll(driver.conflict);
        assertThat(new NaiveClosure(driver.atoms, driver.conflict).isConsistent()).isFalse();
      }
      if (!consistent || random.nextInt(12) == 0) {
        driver.propagatedAt.keySet().forEach(literal -> verifyExplanation(driver, literal));
        driver.backtrackTo(random.nextInt(driver.level()));
      }
    }
  }

  private static void verifyPropagation(Driver driver) {
    NaiveClosure closure = new NaiveClosure(driver.atoms, driver.trail);
    assertThat(closure.isConsistent()).isTrue();
    for (int variable = 0; variable < driver.atoms.size(); variable++) {
      int literal = Literals.positive(variable);
      Term atom = driver.atoms.get(variable);
      assertThat(driver.isTrue(literal)).isEqualTo(closure.makesTrue(atom));
      assertThat(driver.isTrue(Literals.negate(literal))).isEqualTo(closure.makesFalse(atom));
    }
  }

  private void verifyExplanation(Driver driver, int literal) {
    explanations++;
    List<Integer> reasons = driver.explain(literal);
    assertThat(driver.trail.subList(0, driver.propagatedAt.get(literal)).containsAll(reasons))
        .isTrue();
    reasons.add(Literals.negate(literal));
    assertThat(new NaiveClosure(driver.atoms, reasons).isConsistent()).isFalse();
  }

  private static Term atom(Random random) {
    return random.nextInt(5) == 0
        ? apply("p", Sort.BOOL, term(random, 1))
        : Terms.eq(term(random, random.nextInt(3)), term(random, random.nextInt(2)));
  }

  private static Term term(Random random, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(4)) {
      case 1, 2 -> f(term(random, depth - 1));
      case 3 -> f(term(random, depth - 1), term(random, 0));
      default -> constant("c" + random.nextInt(5));
    };
  }
}
