package dev.entente.theory.euf;

import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.not;
import static dev.entente.theory.euf.Fixtures.apply;
import static dev.entente.theory.euf.Fixtures.checkAndPush;
import static dev.entente.theory.euf.Fixtures.constant;
import static dev.entente.theory.euf.Fixtures.deductions;
import static dev.entente.theory.euf.Fixtures.f;
import static dev.entente.theory.euf.Fixtures.objections;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Literals;
import dev.entente.api.option.Options;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Verdict;
import dev.entente.testsupport.TheoryDriver;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CongruenceClosureTest {
  private final Term a = constant("a");
  private final Term b = constant("b");
  private final Term c = constant("c");
  private final Term d = constant("d");
  private final TheoryDriver<?> driver = TheoryDriver.of(new EufTheory());

  @Test
  void aConflictHoldsOnlyTheLiteralsThatCauseIt() {
    int ab = driver.assume(eq(a, b));
    int bc = driver.assume(eq(b, c));
    driver.assume(eq(c, d));
    int differ = driver.assume(not(eq(f(a), f(c))));
    assertThat(driver.check(Effort.PARTIAL)).isEqualTo(Verdict.CONFLICT);
    assertThat(driver.conflictSet()).containsOnly(ab, bc, differ);
  }

  @Test
  void anAtomBetweenSeparatedClassesIsPropagatedAsFalse() {
    int cd = driver.literal(eq(c, d));
    int differ = driver.assume(not(eq(a, b)));
    int ac = driver.assume(eq(a, c));
    int bd = driver.assume(eq(b, d));
    driver.check(Effort.PARTIAL);
    assertThat(driver.explain(Literals.negate(cd))).containsOnly(differ, ac, bd);
  }

  @Test
  void aPredicateFollowsItsArguments() {
    int pb = driver.literal(apply("p", Sort.BOOL, b));
    int notPa = driver.assume(not(apply("p", Sort.BOOL, a)));
    int ab = driver.assume(eq(a, b));
    driver.check(Effort.PARTIAL);
    assertThat(driver.explain(Literals.negate(pb))).containsOnly(notPa, ab);
  }

  @Test
  void numeralsDiffer() {
    int one = driver.assume(eq(apply("g", Sort.INT, a), Terms.integer(1)));
    int two = driver.assume(eq(apply("g", Sort.INT, b), Terms.integer(2)));
    int ab = driver.assume(eq(a, b));
    assertThat(driver.check(Effort.PARTIAL)).isEqualTo(Verdict.CONFLICT);
    assertThat(driver.conflictSet()).containsOnly(one, two, ab);
  }

  @Test
  void aFormulaAsAnArgumentGetsAnAtomForItsTruth() {
    Term formula = Terms.and(Terms.constant("p", Sort.BOOL), Terms.constant("q", Sort.BOOL));
    driver.assume(not(eq(f(formula), f(Terms.FALSE))));
    driver.check(Effort.PARTIAL);
    assertThat(driver.atoms()).containsAnyOf(eq(formula, Terms.TRUE), eq(Terms.TRUE, formula));
    driver.assume(not(eq(formula, Terms.TRUE)));
    assertThat(driver.check(Effort.PARTIAL)).isEqualTo(Verdict.CONFLICT);
  }

  @Test
  void anAssumedEqualityStandsForThePathThatItSpans() {
    driver.assume(eq(a, b));
    driver.assume(eq(b, c));
    int ac = driver.assume(eq(a, c));
    int differ = driver.assume(not(eq(f(a), f(c))));
    assertThat(driver.check(Effort.PARTIAL)).isEqualTo(Verdict.CONFLICT);
    assertThat(driver.conflictSet()).containsOnly(ac, differ);
  }

  @Test
  void anAtomThatCameAtAnUndoneLevelIsPropagatedAgain() {
    driver.assume(eq(a, b));
    checkAndPush(driver);
    int late = driver.literal(eq(f(a), f(b)));
    driver.check(Effort.PARTIAL);
    driver.backtrackTo(0);
    assertThat(driver.isTrue(late)).isFalse();
    driver.check(Effort.PARTIAL);
    assertThat(driver.isTrue(late)).isTrue();
  }

  @Test
  void deepTermsNeedNoStackAndAStoppedCheckResumes() {
    Term left = a;
    Term right = b;
    for (int i = 0; i < 100_000; i++) {
      left = f(left);
      right = f(right);
    }
    int ab = driver.assume(eq(a, b));
    int differ = driver.assume(not(eq(left, right)));
    driver.setStopping(true);
    assertThat(driver.check(Effort.PARTIAL)).isEqualTo(Verdict.GAVE_UP);
    driver.setStopping(false);
    assertThat(driver.check(Effort.PARTIAL)).isEqualTo(Verdict.CONFLICT);
    assertThat(driver.conflictSet()).containsOnly(ab, differ);
  }

  @Test
  void aDeductionIsNewsAndIsRepeatedOnlyAfterItsLevelIsUndone() {
    List.of(a, b, f(a), f(b)).forEach(driver.solver()::share);
    driver.assume(eq(a, b));
    checkAndPush(driver);
    assertThat(deductions(driver)).containsExactly(Set.of(2, 3));
    assertThat(deductions(driver)).isEmpty();
    driver.backtrackTo(0);
    driver.check(Effort.PARTIAL);
    assertThat(deductions(driver)).containsExactly(Set.of(2, 3));
  }

  @Test
  void onlyUnionsThatBreakADisequalityOrATableDrawObjections() {
    List.of(a, b, c, d).forEach(driver.solver()::share);
    driver.assume(not(eq(f(a), f(b))));
    driver.assume(eq(f(a), f(c)));
    driver.assume(not(eq(c, d)));
    driver.check(Effort.PARTIAL);
    assertThat(objections(driver, 0, 1, 0, 1)).isEmpty();
    assertThat(objections(driver, 0, 0, 2, 3)).containsExactly(Set.of(0, 1));
    assertThat(objections(driver, 0, 1, 2, 2)).containsExactly(Set.of(2, 3));
  }

  @Test
  void aCongruenceThatManyConflictsUseBecomesAClause() {
    repeatAConflict(driver);
    assertThat(driver.hints())
        .containsExactly(
            List.of(Literals.negate(driver.literal(eq(a, b))), driver.literal(eq(f(a), f(b)))));
  }

  @Test
  void aCongruenceOfPredicatesBecomesAnImplicationEachWay() {
    Term pa = apply("p", Sort.BOOL, a, d);
    Term pb = apply("p", Sort.BOOL, b, d);
    driver.assume(pa);
    driver.assume(not(pb));
    refuteAgainAndAgain(driver, List.of(a, c, b));
    int differ = Literals.negate(driver.literal(eq(a, b)));
    int one = driver.literal(pa);
    int other = driver.literal(pb);
    assertThat(driver.hints())
        .containsExactlyInAnyOrder(
            List.of(differ, Literals.negate(one), other),
            List.of(differ, Literals.negate(other), one));
  }

  @Test
  void aCongruenceThatRestsOnTheTruthOfFormulasBecomesNoClause() {
    Term p = Terms.constant("p", Sort.BOOL);
    Term q = Terms.constant("q", Sort.BOOL);
    driver.assume(eq(p, Terms.TRUE));
    driver.assume(eq(q, Terms.TRUE));
    driver.assume(not(eq(f(a, p), f(b, q))));
    refuteAgainAndAgain(driver, List.of(a, c, b));
    assertThat(driver.hints()).isEmpty();
  }

  @Test
  void theStepsOfALongPathThatManyConflictsUseBecomeValidClauses() {
    List<Term> path = IntStream.range(0, 9).mapToObj(i -> constant("v" + i)).toList();
    driver.assume(not(eq(path.get(0), path.get(8))));
    refuteAgainAndAgain(driver, path);
    assertThat(driver.hints())
        .isNotEmpty()
        .map(hint -> hint.stream().map(Literals::negate).toList())
        .noneMatch(denial -> new NaiveClosure(driver.atoms(), denial).isConsistent());
  }

  @Test
  void withoutDynamicLemmasTheSolverAddsNoAtom() {
    TheoryDriver<?> plain =
        TheoryDriver.of(new EufTheory(), Options.DEFAULTS.with(EufTheory.DYNAMIC_LEMMAS, false));
    repeatAConflict(plain);
    assertThat(plain.atoms()).hasSize(3);
  }

  @Test
  void anEqualityThatWasUndoneNoLongerStandsForItsPath() {
    int ab = driver.assume(eq(a, b));
    checkAndPush(driver);
    driver.assume(eq(b, c));
    driver.assume(eq(a, c));
    driver.check(Effort.PARTIAL);
    driver.backtrackTo(0);
    int bc = driver.assume(eq(b, c));
    int differ = driver.assume(not(eq(a, c)));
    assertThat(driver.check(Effort.PARTIAL)).isEqualTo(Verdict.CONFLICT);
    assertThat(driver.conflictSet()).containsOnly(ab, bc, differ);
  }

  @Test
  void anObjectionNamesTheArgumentsThatWouldMergeAndNotThoseThatAreEqual() {
    List.of(a, b).forEach(driver.solver()::share);
    driver.assume(not(eq(f(c, a), f(c, b))));
    driver.check(Effort.PARTIAL);
    assertThat(objections(driver, 0, 0)).containsExactly(Set.of(0, 1));
  }

  @Test
  void twoNumeralsMayNotMergeEvenByWayOfAVariable() {
    Term x = Terms.constant("x", Sort.INT);
    List.of(x, Terms.integer(1), Terms.integer(2)).forEach(driver.solver()::share);
    driver.check(Effort.PARTIAL);
    assertThat(objections(driver, 0, 0, 2)).isEmpty();
    assertThat(objections(driver, 0, 1, 1)).containsExactly(Set.of(1, 2));
    assertThat(objections(driver, 0, 0, 0)).containsExactly(Set.of(1, 2));
  }

  private void repeatAConflict(TheoryDriver<?> on) {
    on.assume(not(eq(f(a), f(b))));
    refuteAgainAndAgain(on, List.of(a, c, b));
  }

  /** Meets the conflict that the equalities along a path cause, many times. */
  private static void refuteAgainAndAgain(TheoryDriver<?> on, List<Term> path) {
    for (int round = 0; round < 30; round++) {
      checkAndPush(on);
      for (int i = 1; i < path.size(); i++) {
        on.assume(eq(path.get(i - 1), path.get(i)));
      }
      assertThat(on.check(Effort.PARTIAL)).isEqualTo(Verdict.CONFLICT);
      on.backtrackTo(0);
    }
  }
}
