package dev.entente.theory.lra;

import static dev.entente.api.term.Terms.add;
import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.ge;
import static dev.entente.api.term.Terms.gt;
import static dev.entente.api.term.Terms.le;
import static dev.entente.api.term.Terms.lt;
import static dev.entente.api.term.Terms.subtract;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Literals;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Verdict;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class LinearSolverTest {
  private final Term x = Terms.constant("x", Sort.REAL);
  private final Term y = Terms.constant("y", Sort.REAL);
  private final Term z = Terms.constant("z", Sort.REAL);
  private final VerifyingDriver driver = new VerifyingDriver();

  private static Term number(String text) {
    return Terms.real(Rational.parse(text));
  }

  private int[] partition(Term... shared) {
    Arrays.stream(shared).forEach(driver.solver()::share);
    assertThat(driver.check(Effort.FULL)).isEqualTo(Verdict.CONSISTENT);
    int[] classes = new int[shared.length];
    driver.solver().capability(CandidateModel.class).orElseThrow().partition(classes);
    return classes;
  }

  @Test
  void aStrictCycleIsExplainedByExactlyItsBounds() {
    int xy = driver.assume(le(x, y));
    int yz = driver.assume(lt(y, z));
    int zx = driver.assume(le(z, x));
    driver.assume(le(x, number("7")));
    assertThat(driver.check(Effort.PARTIAL)).isEqualTo(Verdict.CONFLICT);
    assertThat(driver.conflictSet()).containsExactlyInAnyOrder(xy, yz, zx);
  }

  @Test
  void anAtomWithoutVariablesIsAConflictByItself() {
    int absurd = driver.assume(lt(x, subtract(x, number("1"))));
    assertThat(driver.check(Effort.PARTIAL)).isEqualTo(Verdict.CONFLICT);
    assertThat(driver.conflictSet()).containsExactly(absurd);
  }

  @Test
  void aBoundSettlesTheOtherAtomsOfItsSum() {
    int weaker = driver.register(le(add(x, y), number("5")));
    int scaled = driver.register(eq(add(x, x, y, y), number("8")));
    int stronger = driver.register(lt(add(x, y), number("3")));
    int bound = driver.assume(ge(number("3"), add(y, x)));
    driver.check(Effort.PARTIAL);
    assertThat(driver.trail()).containsExactlyInAnyOrder(bound, weaker, Literals.negate(scaled));
    assertThat(driver.isAssigned(stronger)).isFalse();
  }

  @Test
  void aPropagationAcrossASumIsExplainedByTheBoundsOfItsTime() {
    int consequence = driver.register(le(x, number("2")));
    int sum = driver.assume(le(add(x, y), number("3")));
    int part = driver.assume(ge(y, number("1")));
    driver.check(Effort.PARTIAL);
    driver.assume(ge(y, number("2")));
    driver.check(Effort.PARTIAL);
    assertThat(driver.explain(consequence)).containsExactlyInAnyOrder(sum, part);
  }

  @Test
  void thePreferredSignIsTheOneThatTheValuesSatisfy() {
    driver.assume(ge(subtract(x, y), number("4")));
    driver.check(Effort.PARTIAL);
    int below = driver.register(lt(x, y));
    assertThat(driver.solver().preferredSign(below)).isEqualTo(Literals.negate(below));
  }

  @Test
  void aDisequalityWithRoomNeedsNoLemma() {
    driver.assume(Literals.negate(driver.register(eq(x, y))));
    assertThat(driver.check(Effort.FULL)).isEqualTo(Verdict.CONSISTENT);
    assertThat(driver.model().evaluate(eq(x, y))).isEqualTo(Terms.FALSE);
  }

  @Test
  void aDisequalityWithoutRoomIsSplit() {
    driver.assume(le(x, z));
    driver.assume(le(z, y));
    driver.assume(le(y, x));
    driver.assume(Literals.negate(driver.register(eq(add(x, x), add(y, z)))));
    assertThat(driver.check(Effort.FULL)).isEqualTo(Verdict.LEMMAS);
    assertThat(driver.lemmas()).hasSize(1);
  }

  @Test
  void onlySharedTermsThatMustBeEqualStayTogether() {
    driver.assume(eq(x, y));
    assertThat(partition(x, y, z, number("0"))).containsExactly(0, 0, 2, 3);
  }

  @Test
  void theInfinitesimalMergesNoSharedValues() {
    driver.assume(gt(x, number("0")));
    Term[] shared = {x, number("1"), number("1/2"), number("1/4")};
    assertThat(partition(shared)).containsExactly(0, 1, 2, 3);
    assertThat(driver.model().evaluate(List.of(shared))).doesNotHaveDuplicates();
  }

  @Test
  void anInterruptedSearchIsTakenUpAgain() {
    Term previous = x;
    for (int i = 0; i < 5000; i++) {
      Term next = Terms.constant("v" + i, Sort.REAL);
      driver.assume(gt(i % 2 == 0 ? add(previous, next) : subtract(next, y), number("1")));
      previous = next;
    }
    driver.setStopping(true);
    assertThat(driver.check(Effort.FULL)).isEqualTo(Verdict.GAVE_UP);
    driver.setStopping(false);
    assertThat(driver.check(Effort.FULL)).isEqualTo(Verdict.CONSISTENT);
    driver.model();
  }

  @Test
  void integersAreNotCovered() {
    Term n = Terms.constant("n", Sort.INT);
    assertThat(List.of(le(x, y), add(x, y))).allMatch(new LraTheory()::covers);
    assertThat(List.of(le(n, n), le(add(x, n), y), n)).noneMatch(new LraTheory()::covers);
  }

  @Test
  void aSumBoundsATermOnlyOnceAllTheOthersAreBounded() {
    driver.register(le(x, number("1")));
    int consequence = driver.register(le(y, number("3")));
    driver.assume(ge(y, number("1")));
    int sum = driver.assume(le(add(x, y), number("3")));
    driver.check(Effort.PARTIAL);
    assertThat(driver.isAssigned(consequence)).isFalse();
    int part = driver.assume(ge(x, number("0")));
    driver.check(Effort.PARTIAL);
    assertThat(driver.explain(consequence)).containsExactlyInAnyOrder(sum, part);
  }

  @Test
  void twoBoundsThatLeaveOnlyAForbiddenValueAreAConflict() {
    int differ = driver.assume(Literals.negate(driver.register(eq(x, number("2")))));
    int upper = driver.assume(le(x, number("2")));
    int lower = driver.assume(ge(x, number("2")));
    assertThat(driver.check(Effort.PARTIAL)).isEqualTo(Verdict.CONFLICT);
    assertThat(driver.conflictSet()).containsExactlyInAnyOrder(differ, upper, lower);
  }
}
