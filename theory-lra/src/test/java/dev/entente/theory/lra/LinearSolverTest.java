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
  private final Session session = new Session();

  private static Term number(String text) {
    return Terms.real(Rational.parse(text));
  }

  private int[] partition(Term... shared) {
    Arrays.stream(shared).forEach(session.solver::share);
    assertThat(session.check(Effort.FULL)).isEqualTo(Verdict.CONSISTENT);
    int[] classes = new int[shared.length];
    session.solver.capability(CandidateModel.class).orElseThrow().partition(classes);
    return classes;
  }

  @Test
  void aStrictCycleIsExplainedByExactlyItsBounds() {
    int xy = session.assume(le(x, y));
    int yz = session.assume(lt(y, z));
    int zx = session.assume(le(z, x));
    session.assume(le(x, number("7")));
    assertThat(session.check(Effort.PARTIAL)).isEqualTo(Verdict.CONFLICT);
    assertThat(session.conflict).containsExactlyInAnyOrder(xy, yz, zx);
  }

  @Test
  void anAtomWithoutVariablesIsAConflictByItself() {
    int absurd = session.assume(lt(x, subtract(x, number("1"))));
    assertThat(session.check(Effort.PARTIAL)).isEqualTo(Verdict.CONFLICT);
    assertThat(session.conflict).containsExactly(absurd);
  }

  @Test
  void aBoundSettlesTheOtherAtomsOfItsSum() {
    int weaker = session.register(le(add(x, y), number("5")));
    int scaled = session.register(eq(add(x, x, y, y), number("8")));
    int stronger = session.register(lt(add(x, y), number("3")));
    int bound = session.assume(ge(number("3"), add(y, x)));
    session.check(Effort.PARTIAL);
    assertThat(session.assumed).containsExactlyInAnyOrder(bound, weaker, Literals.negate(scaled));
    assertThat(session.isAssigned(stronger)).isFalse();
  }

  @Test
  void aPropagationAcrossASumIsExplainedByTheBoundsOfItsTime() {
    int consequence = session.register(le(x, number("2")));
    int sum = session.assume(le(add(x, y), number("3")));
    int part = session.assume(ge(y, number("1")));
    session.check(Effort.PARTIAL);
    session.assume(ge(y, number("2")));
    session.check(Effort.PARTIAL);
    assertThat(session.explain(consequence)).containsExactlyInAnyOrder(sum, part);
  }

  @Test
  void thePreferredSignIsTheOneThatTheValuesSatisfy() {
    session.assume(ge(subtract(x, y), number("4")));
    session.check(Effort.PARTIAL);
    int below = session.register(lt(x, y));
    assertThat(session.solver.preferredSign(below)).isEqualTo(Literals.negate(below));
  }

  @Test
  void aDisequalityWithRoomNeedsNoLemma() {
    session.assume(Literals.negate(session.register(eq(x, y))));
    assertThat(session.check(Effort.FULL)).isEqualTo(Verdict.CONSISTENT);
    assertThat(session.model().evaluate(eq(x, y))).isEqualTo(Terms.FALSE);
  }

  @Test
  void aDisequalityWithoutRoomIsSplit() {
    session.assume(le(x, z));
    session.assume(le(z, y));
    session.assume(le(y, x));
    session.assume(Literals.negate(session.register(eq(add(x, x), add(y, z)))));
    assertThat(session.check(Effort.FULL)).isEqualTo(Verdict.LEMMAS);
    assertThat(session.lemmas).hasSize(1);
  }

  @Test
  void onlySharedTermsThatMustBeEqualStayTogether() {
    session.assume(eq(x, y));
    assertThat(partition(x, y, z, number("0"))).containsExactly(0, 0, 2, 3);
  }

  @Test
  void theInfinitesimalMergesNoSharedValues() {
    session.assume(gt(x, number("0")));
    Term[] shared = {x, number("1"), number("1/2"), number("1/4")};
    assertThat(partition(shared)).containsExactly(0, 1, 2, 3);
    assertThat(session.model().evaluate(List.of(shared))).doesNotHaveDuplicates();
  }

  @Test
  void anInterruptedSearchIsTakenUpAgain() {
    Term previous = x;
    for (int i = 0; i < 5000; i++) {
      Term next = Terms.constant("v" + i, Sort.REAL);
      session.assume(gt(i % 2 == 0 ? add(previous, next) : subtract(next, y), number("1")));
      previous = next;
    }
    session.stopping = true;
    assertThat(session.check(Effort.FULL)).isEqualTo(Verdict.GAVE_UP);
    session.stopping = false;
    assertThat(session.check(Effort.FULL)).isEqualTo(Verdict.CONSISTENT);
    session.model();
  }

  @Test
  void integersAreNotCovered() {
    Term n = Terms.constant("n", Sort.INT);
    assertThat(List.of(le(x, y), add(x, y))).allMatch(new LraTheory()::covers);
    assertThat(List.of(le(n, n), le(add(x, n), y), n)).noneMatch(new LraTheory()::covers);
  }

  @Test
  void aSumBoundsATermOnlyOnceAllTheOthersAreBounded() {
    session.register(le(x, number("1")));
    int consequence = session.register(le(y, number("3")));
    session.assume(ge(y, number("1")));
    int sum = session.assume(le(add(x, y), number("3")));
    session.check(Effort.PARTIAL);
    assertThat(session.isAssigned(consequence)).isFalse();
    int part = session.assume(ge(x, number("0")));
    session.check(Effort.PARTIAL);
    assertThat(session.explain(consequence)).containsExactlyInAnyOrder(sum, part);
  }

  @Test
  void twoBoundsThatLeaveOnlyADeniedValueAreAConflict() {
    int differ = session.assume(Literals.negate(session.register(eq(x, number("2")))));
    int upper = session.assume(le(x, number("2")));
    int lower = session.assume(ge(x, number("2")));
    assertThat(session.check(Effort.PARTIAL)).isEqualTo(Verdict.CONFLICT);
    assertThat(session.conflict).containsExactlyInAnyOrder(differ, upper, lower);
  }
}
