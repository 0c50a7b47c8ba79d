package dev.entente.integration.optimisation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Answer;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.option.Options;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.lab.Lab;
import dev.entente.lab.ScriptProblems;
import dev.entente.optimiser.Objective;
import dev.entente.optimiser.Optimiser;
import dev.entente.optimiser.Optimum;
import dev.entente.optimiser.Optimum.Status;
import dev.entente.solver.Limit;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.UnknownReason;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptimiserTest {
  private static final SolverFactory FACTORY = SolverFactory.discover();

  private final Term x = Terms.constant("x", Sort.REAL);
  private final Term y = Terms.constant("y", Sort.REAL);
  private final Term n = Terms.constant("n", Sort.INT);
  private Solver solver = FACTORY.newSolver();
  private Optimiser optimiser = new Optimiser(solver);

  private static Term real(long value) {
    return Terms.real(Rational.of(value));
  }

  private void restartWith(String key, String value) {
    solver = FACTORY.newSolver(Options.DEFAULTS.with(key, value));
    optimiser = new Optimiser(solver);
  }

  private Optimum solved(Objective objective) {
    assertThat(optimiser.check()).isEqualTo(Answer.SAT);
    return optimiser.optimum(objective);
  }

  /** Tasks that last 1, 2, 3, ... on one machine, and end by n. */
  private void addTasks(int count) {
    List<Term> starts =
        IntStream.range(0, count).mapToObj(i -> Terms.constant("s" + i, Sort.INT)).toList();
    for (int i = 0; i < count; i++) {
      Term finish = Terms.add(starts.get(i), Terms.integer(i + 1));
      solver.add(Terms.and(Terms.ge(starts.get(i), Terms.integer(0)), Terms.le(finish, n)));
      for (int j = 0; j < i; j++) {
        Term other = Terms.add(starts.get(j), Terms.integer(j + 1));
        solver.add(Terms.or(Terms.le(finish, starts.get(j)), Terms.le(other, starts.get(i))));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"euf,dl", "euf,lra"})
  void anOptimumThatAnotherTheoryForbidsIsOnlyApproached(String theories) {
    restartWith("theories", theories);
    FunctionSymbol f = FunctionSymbol.declare("f", List.of(Sort.REAL), Sort.BOOL);
    solver.add(
        Terms.and(Terms.ge(x, real(2)), Terms.apply(f, x), Terms.not(Terms.apply(f, real(2)))));

    Optimum optimum = solved(optimiser.minimise(x));

    assertThat(optimum.status()).isEqualTo(Status.APPROACHED);
    assertThat(optimum.value()).isEqualTo(Rational.of(2));
    assertThat(solver.model().evaluate(x).number()).isGreaterThan(Rational.of(2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"euf,dl", "euf,lra"})
  void termsThatAnotherTheoryEquatesAreNotPulledApart(String theories) {
    restartWith("theories", theories);
    Sort u = Sort.declare("U");
    FunctionSymbol f = FunctionSymbol.declare("f", List.of(u), Sort.REAL);
    Term a = Terms.constant("a", u);
    Term b = Terms.constant("b", u);
    solver.push().add(Terms.or(Terms.eq(a, b), Terms.lt(x, x)));

    Objective gap = optimiser.maximise(Terms.subtract(Terms.apply(f, a), Terms.apply(f, b)));

    assertThat(solved(gap).value()).isEqualTo(Rational.ZERO);
  }

  @Test
  void anIntegerWithGapsIsStillUnbounded() {
    solver.add(Terms.eq(Terms.mod(n, Terms.integer(7)), Terms.integer(3)));
    Optimum optimum = solved(optimiser.maximise(n));
    assertThat(optimum.status()).isEqualTo(Status.UNBOUNDED);
    assertThat(optimum.upperBound()).isEmpty();
    assertThatThrownBy(optimum::value).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void withoutTheCapabilityAnAttainedOptimumIsFoundAndAnApproachedOneIsUnknown() {
    restartWith("engine", "gdpll");
    solver.add(Terms.and(Terms.le(real(22), Terms.multiply(real(7), x)), Terms.lt(real(1), y)));
    assertThat(solved(optimiser.minimise(x)).value()).isEqualTo(Rational.of(22, 7));

    Objective open = optimiser.minimise(y);
    assertThat(optimiser.check()).isEqualTo(Answer.UNKNOWN);
    assertThat(solver.reasonUnknown()).isEqualTo(UnknownReason.INCOMPLETE);
    assertThat(optimiser.optimum(open).upperBound().orElseThrow()).isGreaterThan(Rational.ONE);
  }

  @Test
  void anOptimisationLeavesNothingAsserted() {
    solver.add(Terms.ge(x, real(1)));
    optimiser.addSoft(Terms.le(x, real(5)));
    assertThat(solved(optimiser.minimise(x)).value()).isEqualTo(Rational.ONE);
    assertThat(solver.check(Terms.gt(x, real(9)))).isEqualTo(Answer.SAT);
    assertThat(solver.assertions()).hasSize(1);
  }

  @Test
  void anUnsatisfiableCheckHasACoreAndNoOptimum() {
    solver.add("low", Terms.le(x, real(0)));
    Objective objective = optimiser.maximise(x);
    Term high = Terms.ge(x, real(1));
    assertThat(optimiser.check(high)).isEqualTo(Answer.UNSAT);
    assertThat(solver.unsatCore()).containsExactly("low");
    assertThat(solver.unsatAssumptions()).containsExactly(high);
    assertThatThrownBy(() -> optimiser.optimum(objective))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aPopDropsOnlyTheSoftConstraintsOfItsScope() {
    Objective group = optimiser.addSoft(Terms.FALSE, Rational.of(2), "g");
    solver.push();
    assertThat(optimiser.addSoft(Terms.FALSE, Rational.of(5), "g")).isSameAs(group);
    optimiser.maximise(n);
    assertThat(solved(group).value()).isEqualTo(Rational.of(7));
    solver.pop();
    assertThat(optimiser.objectives()).containsExactly(group);
    assertThat(solved(group).value()).isEqualTo(Rational.of(2));
  }

  @Test
  void softConstraintsAgreeWithBruteForce() {
    SplittableRandom random = new SplittableRandom(0);
    List<Term> bits =
        IntStream.range(0, 8).mapToObj(i -> Terms.constant("p" + i, Sort.BOOL)).toList();
    for (int round = 0; round < 30; round++) {
      solver.push();
      int[] costs = new int[1 << bits.size()];
      for (int soft = 0; soft < 60; soft++) {
        int one = random.nextInt(bits.size());
        int other = random.nextInt(bits.size());
        int weight = round % 2 == 0 ? 1 : random.nextInt(-3, 30);
        optimiser.addSoft(Terms.xor(bits.get(one), bits.get(other)), Rational.of(weight), "");
        for (int point = 0; point < costs.length; point++) {
          costs[point] += (point >> one & 1) == (point >> other & 1) ? weight : 0;
        }
      }
      assertThat(solved(optimiser.objectives().get(0)).value())
          .isEqualTo(Rational.of(IntStream.of(costs).min().orElseThrow()));
      solver.pop();
    }
  }

  @Test
  void theCheapestCoverOfALongPathAgreesWithDynamicProgramming() {
    SplittableRandom random = new SplittableRandom(0);
    Term previous = Terms.TRUE;
    int with = 0;
    int without = 0;
    for (int i = 0; i < 2000; i++) {
      Term chosen = Terms.constant("v" + i, Sort.BOOL);
      int weight = random.nextInt(3, 7);
      solver.add(Terms.or(previous, chosen));
      optimiser.addSoft(Terms.not(chosen), Rational.of(weight), "");
      int best = Math.min(with, without);
      without = with;
      with = best + weight;
      previous = chosen;
    }
    assertThat(solved(optimiser.objectives().get(0)).value())
        .isEqualTo(Rational.of(Math.min(with, without)));
  }

  @Test
  void theListenerHearsEverBetterModelsUpToTheOptimum() {
    addTasks(6);
    List<Rational> heard = new ArrayList<>();
    optimiser.setListener(better -> heard.add(better.model().orElseThrow().evaluate(n).number()));
    solver.add(Terms.le(n, Terms.integer(1000)));
    solved(optimiser.minimise(n));
    assertThat(heard).isSortedAccordingTo(Comparator.reverseOrder()).doesNotHaveDuplicates();
    assertThat(heard).last().isEqualTo(Rational.of(21));
  }

  @Test
  void aBusyMachineBoundsItsScheduleWithoutTryingEveryOrder() {
    addTasks(20);
    Objective length = optimiser.minimise(n);
    assertThat(optimiser.check(Limit.ofWork(20_000_000))).isEqualTo(Answer.SAT);
    assertThat(optimiser.optimum(length).value()).isEqualTo(Rational.of(210));
  }

  @Test
  void atALimitThereAreTheBestModelAndBothBounds() {
    addTasks(14);
    Term spare = Terms.constant("spare", Sort.INT);
    solver.add(Terms.ge(spare, Terms.integer(0)));
    Objective cost = optimiser.minimise(Terms.add(n, spare));

    assertThat(optimiser.check(Limit.ofWork(3_000_000))).isEqualTo(Answer.UNKNOWN);

    Optimum soFar = optimiser.optimum(cost);
    assertThat(solver.reasonUnknown()).isEqualTo(UnknownReason.WORK_LIMIT);
    assertThat(soFar.status()).isEqualTo(Status.UNKNOWN);
    assertThat(soFar.model().orElseThrow().evaluate(solver.assertions())).containsOnly(Terms.TRUE);
    assertThat(soFar.upperBound())
        .contains(soFar.model().orElseThrow().evaluate(cost.term()).number());
    assertThat(Rational.of(105))
        .isBetween(soFar.lowerBound().orElseThrow(), soFar.upperBound().orElseThrow());
  }

  @Test
  void aStopRequestBeforeTheCheckLeavesNoModel() {
    Objective objective = optimiser.minimise(x);
    solver.requestStop();
    assertThat(optimiser.check()).isEqualTo(Answer.UNKNOWN);
    assertThat(optimiser.optimum(objective).model()).isEmpty();
  }

  @Test
  void aFailingListenerLeavesTheSolverUsable() {
    solver.add(Terms.ge(x, real(1)));
    Objective objective = optimiser.minimise(x);
    optimiser.setListener(
        better -> {
          throw new ArithmeticException("mine");
        });
    assertThatThrownBy(optimiser::check).isInstanceOf(ArithmeticException.class);
    optimiser.setListener(null);
    assertThat(solved(objective).value()).isEqualTo(Rational.ONE);
  }

  @Test
  void aRefusedObjectiveChangesNothing() {
    assertThatThrownBy(() -> optimiser.minimise(Terms.TRUE)).isInstanceOf(SortException.class);
    assertThatThrownBy(() -> optimiser.addSoft(x)).isInstanceOf(SortException.class);
    assertThatThrownBy(() -> optimiser.minimise(Terms.multiply(x, y)))
        .isInstanceOf(UnsupportedFeatureException.class);
    assertThat(optimiser.objectives()).isEmpty();

    IntStream.range(0, 1000).forEach(unused -> optimiser.minimise(x));
    assertThatThrownBy(() -> optimiser.addSoft(Terms.TRUE))
        .isInstanceOf(UnsupportedFeatureException.class)
        .hasMessageContaining("at most 1000 objectives");
    assertThat(optimiser.objectives()).hasSize(1000);
  }

  @Test
  void aListenerCannotAssert() {
    solver.add(Terms.lt(n, Terms.integer(5)));
    Objective objective = optimiser.maximise(n);
    optimiser.setListener(better -> solver.add(Terms.FALSE));
    assertThatThrownBy(optimiser::check).hasMessageContaining("during its own check");
    optimiser.setListener(null);
    assertThat(solved(objective).model().orElseThrow().evaluate(n)).isEqualTo(Terms.integer(4));
  }

  @Test
  void theLabRefusesAnObjectiveRatherThanDropIt() {
    byte[] script =
        "(declare-const n Int)\n(maximize n)(check-sat)".getBytes(StandardCharsets.UTF_8);
    ScriptProblems problems =
        new ScriptProblems("test", script, new Lab(FACTORY, Options.DEFAULTS));
    assertThatThrownBy(problems::next)
        .hasMessageStartingWith("test, line 2 column 1: maximize would be lost");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dtc", "dtc-basic", "dtc-strategy1", "no"})
  void aVariableInNoAssumedLiteralIsUnbounded(String combination) {
    for (String theories : List.of("euf,dl", "euf,lia")) {
      solver =
          FACTORY.newSolver(
              Options.DEFAULTS
                  .with("combination", combination)
                  .with("theories", theories)
                  .with("dpll.drop-pure-atoms", "true"));
      optimiser = new Optimiser(solver);
      FunctionSymbol p = FunctionSymbol.declare("p", List.of(Sort.BOOL), Sort.BOOL);
      solver.add(Terms.apply(p, Terms.constant("b", Sort.BOOL)));
      assertThat(solved(optimiser.minimise(n)).status()).isEqualTo(Status.UNBOUNDED);
    }
  }
}
