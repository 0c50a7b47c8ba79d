package dev.entente.theory.dl;

import static dev.entente.api.Literals.negate;
import static dev.entente.api.term.Terms.add;
import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.integer;
import static dev.entente.api.term.Terms.le;
import static dev.entente.api.term.Terms.lt;
import static dev.entente.api.term.Terms.multiply;
import static dev.entente.api.term.Terms.subtract;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.option.Options;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Verdict;
import dev.entente.testsupport.TheoryDriver;
import dev.entente.theory.dl.propagation.PathPropagation.Mode;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DlSolverTest {
  private static final Term W = Terms.constant("w", Sort.INT);
  private static final Term X = Terms.constant("x", Sort.INT);
  private static final Term Y = Terms.constant("y", Sort.INT);
  private static final Term Z = Terms.constant("z", Sort.INT);
  private static final Term R = Terms.constant("r", Sort.REAL);
  private static final Term S = Terms.constant("s", Sort.REAL);

  private TheoryDriver<DlSolver> driver = newDriver(Mode.AUTO);

  static TheoryDriver<DlSolver> newDriver(Mode propagation) {
    Options options = Options.DEFAULTS.with(DlTheory.PROPAGATION, propagation);
    return new TheoryDriver<>(new DlTheory(), options, DlSolver::new);
  }

  private static Term atMost(Term plus, Term minus, long bound) {
    return le(subtract(plus, minus), integer(bound));
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void aNegativeCycleIsExplainedByExactlyItsEdges(Mode propagation) {
    driver = newDriver(propagation);
    driver.assume(atMost(W, X, 0));
    int xy = driver.assume(atMost(X, Y, 1));
    int yz = driver.assume(atMost(Y, Z, -3));
    int zx = driver.assume(atMost(Z, X, 1));
    assertThat(driver.check(Effort.PARTIAL)).isEqualTo(Verdict.CONFLICT);
    assertThat(driver.conflictSet()).containsExactlyInAnyOrder(xy, yz, zx);
  }

  @Test
  void aBoundEntailsTheWeakerBoundsOnTheSameDifference() {
    int entailed = driver.register(atMost(X, Y, 3));
    int refuted = driver.register(atMost(Y, X, -3));
    driver.register(atMost(X, Y, 1));
    int bound = driver.assume(atMost(X, Y, 2));
    driver.check(Effort.PARTIAL);
    assertThat(driver.propagations()).containsOnlyKeys(entailed, negate(refuted));
    assertThat(driver.explain(negate(refuted))).containsExactly(bound);
  }

  @Test
  void theMatrixIsBuiltOnlyWhereCyclesCauseTheBacktracks() {
    driver.assume(lt(X, Y));
    driver.assume(lt(Y, Z));
    for (Term decision : List.of(lt(X, W), lt(Z, X))) {
      assertThat(driver.counter("dl.matrices").value()).isZero();
      for (int round = 0;
          round < 256
              && driver.check(Effort.PARTIAL) == Verdict.CONSISTENT
              && driver.propagations().isEmpty();
          round++) {
        driver.pushLevel();
        driver.assume(decision);
        driver.check(Effort.PARTIAL);
        driver.backtrackTo(0);
      }
    }
    assertThat(driver.propagations()).containsOnlyKeys(negate(driver.literal(lt(Z, X))));
  }

  @Test
  void sharedTermsAlongALongChainOfWeakBoundsAllComeApart() {
    int[] classes = new int[1000];
    for (int i = 0; i < classes.length; i++) {
      Term link = Terms.constant("a" + i, Sort.INT);
      driver.solver().share(link);
      driver.assume(le(link, Terms.constant("a" + (i + 1), Sort.INT)));
    }
    driver.check(Effort.FULL);
    driver.solver().partition(classes);
    assertThat(classes).doesNotHaveDuplicates();
    assertThat(driver.model().evaluate(driver.atoms())).containsOnly(Terms.TRUE);
  }

  @Test
  void aPathEntailsTheEdgesThatAreNoLighter() {
    driver = newDriver(Mode.DENSE);
    int entailed = driver.register(atMost(X, Z, 3));
    int refuted = driver.register(atMost(Z, X, -4));
    driver.register(atMost(X, Z, 2));
    int xy = driver.assume(atMost(X, Y, 1));
    int yz = driver.assume(atMost(Y, Z, 2));
    driver.check(Effort.PARTIAL);
    assertThat(driver.propagations()).containsOnlyKeys(entailed, negate(refuted));
    assertThat(driver.explain(entailed)).containsExactlyInAnyOrder(xy, yz);
  }

  @Test
  void aRealFitsBetweenNeighbouringIntegersButAnIntegerDoesNot() {
    driver.assume(lt(integer(0), R));
    driver.assume(lt(R, S));
    driver.assume(lt(S, integer(1)));
    assertThat(driver.check(Effort.FULL)).isEqualTo(Verdict.CONSISTENT);
    assertThat(driver.model().evaluate(driver.atoms())).containsOnly(Terms.TRUE);
    driver.assume(lt(integer(0), X));
    driver.assume(lt(X, integer(1)));
    assertThat(driver.check(Effort.FULL)).isEqualTo(Verdict.CONFLICT);
  }

  @Test
  void anyNumberOfRealsFitBetweenTwoNumbers() {
    Term previous = Terms.real(Rational.ZERO);
    driver.assume(lt(R, Terms.real(Rational.of(1, 3))));
    for (int i = 0; i < 300; i++) {
      Term next = Terms.constant("r" + i, Sort.REAL);
      driver.assume(lt(previous, next));
      driver.assume(lt(next, R));
      assertThat(driver.check(Effort.FULL)).isEqualTo(Verdict.CONSISTENT);
      previous = next;
    }
    assertThat(driver.model().evaluate(driver.atoms())).containsOnly(Terms.TRUE);
  }

  @Test
  void aCycleWhoseWeightOverflowsALongIsStillPositive() {
    driver.assume(atMost(X, Y, Long.MAX_VALUE));
    driver.assume(atMost(Y, Z, Long.MAX_VALUE));
    driver.assume(atMost(Z, X, 1));
    assertThat(driver.check(Effort.FULL)).isEqualTo(Verdict.CONSISTENT);
  }

  @Test
  void valuesThatGrowOverManyBacktracksDoNotOverflow() {
    List<Term> opposed = List.of(atMost(X, Y, -(1L << 57)), atMost(Y, X, -(1L << 57)));
    for (int round = 0; round < 200; round++) {
      driver.check(Effort.PARTIAL);
      driver.pushLevel();
      driver.assume(opposed.get(round % 2));
      assertThat(driver.check(Effort.FULL)).isEqualTo(Verdict.CONSISTENT);
      assertThat(driver.model().evaluate(opposed.get(round % 2))).isEqualTo(Terms.TRUE);
      driver.backtrackTo(0);
    }
  }

  @Test
  void aDisequalityIsSplitOnlyWhenNoPerturbationSatisfiesIt() {
    driver.assume(negate(driver.register(eq(X, Y))));
    assertThat(driver.check(Effort.FULL)).isEqualTo(Verdict.CONSISTENT);
    assertThat(driver.lemmas()).isEmpty();
    driver.assume(le(X, Y));
    driver.assume(le(Y, X));
    assertThat(driver.check(Effort.FULL)).isEqualTo(Verdict.LEMMAS);
    assertThat(driver.counter("dl.splits").value()).isEqualTo(1);
  }

  @Test
  void sharedTermsAreTogetherOnlyWhereTheyMustBe() {
    List<Term> shared = List.of(integer(0), W, X, add(Y, integer(1)), Z, R, S);
    shared.forEach(driver.solver()::share);
    driver.assume(eq(subtract(X, Y), integer(1)));
    driver.assume(le(Z, X));
    driver.check(Effort.FULL);
    int[] classes = new int[shared.size()];
    driver.solver().partition(classes);
    assertThat(classes).containsExactly(0, 1, 2, 2, 4, 5, 6);
    assertThat(new HashSet<>(driver.model().evaluate(shared))).hasSize(6);
  }

  @Test
  void aChainCostsLinearWorkWhicheverEndItGrowsAt() {
    int length = 4000;
    for (int i = 0; i < length; i++) {
      driver.assume(lt(Terms.constant("a" + i, Sort.INT), Terms.constant("a" + (i + 1), Sort.INT)));
      driver.assume(lt(Terms.constant("b" + (i + 1), Sort.INT), Terms.constant("b" + i, Sort.INT)));
      assertThat(driver.check(Effort.FULL)).isEqualTo(Verdict.CONSISTENT);
    }
    assertThat(driver.counter("dl.moves").value()).isLessThan(4L * length);
    assertThat(driver.work()).isLessThan(400L * length);
  }

  @Test
  void aCheckThatWasStoppedGoesOnLater() {
    for (int i = 0; i < 200; i++) {
      Term next = Terms.constant("a" + (i + 1) % 200, Sort.INT);
      driver.assume(lt(Terms.constant("a" + i, Sort.INT), next));
    }
    driver.setStopping(true);
    assertThat(driver.check(Effort.FULL)).isEqualTo(Verdict.GAVE_UP);
    driver.setStopping(false);
    assertThat(driver.check(Effort.FULL)).isEqualTo(Verdict.CONFLICT);
    assertThat(driver.conflictSet()).hasSize(200);
  }

  @Test
  void theFragmentIsOneDifferenceOfOneSort() {
    DlTheory theory = new DlTheory();
    Term doubled = lt(multiply(integer(2), X), add(Y, Y, integer(1)));
    assertThat(List.of(doubled, le(X, Terms.real(Rational.of(1, 2))), add(X, integer(1)), R))
        .allMatch(theory::covers);
    assertThat(List.of(le(X, R), le(add(X, Y), Z), eq(add(X, Y), integer(0))))
        .noneMatch(theory::covers);
    assertThat(List.of(subtract(X, Y), add(X, X), Terms.toReal(X))).noneMatch(theory::covers);
  }

  @Test
  void aDisequalityIsRefutedByThePathsInBothDirections() {
    driver = newDriver(Mode.DENSE);
    int xy = driver.assume(le(X, Y));
    int yz = driver.assume(le(Y, Z));
    int zx = driver.assume(le(Z, X));
    int differ = driver.assume(negate(driver.register(eq(X, Z))));
    assertThat(driver.check(Effort.PARTIAL)).isEqualTo(Verdict.CONFLICT);
    assertThat(driver.conflictSet()).containsExactlyInAnyOrder(xy, yz, zx, differ);
  }

  @Test
  void aFactIsExplainedByThePathOfItsTimeAndNotByALighterOne() {
    driver = newDriver(Mode.DENSE);
    int entailed = driver.register(atMost(X, Z, 3));
    int xy = driver.assume(atMost(X, Y, 1));
    int yz = driver.assume(atMost(Y, Z, 2));
    driver.check(Effort.PARTIAL);
    driver.assume(atMost(X, Z, 0));
    driver.check(Effort.PARTIAL);
    assertThat(driver.explain(entailed)).containsExactlyInAnyOrder(xy, yz);
  }

  @Test
  void aSplitSaysThatTwoWeakBoundsMakeAnEquality() {
    int equal = driver.register(eq(X, Y));
    driver.assume(negate(equal));
    driver.assume(le(X, Y));
    driver.assume(le(Y, X));
    assertThat(driver.check(Effort.FULL)).isEqualTo(Verdict.LEMMAS);
    assertThat(driver.lemmas()).anySatisfy(lemma -> assertThat(lemma).hasSize(3).contains(equal));
  }
}
