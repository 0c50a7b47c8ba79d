package dev.entente.integration.solver;

import static dev.entente.api.term.Terms.add;
import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.ge;
import static dev.entente.api.term.Terms.gt;
import static dev.entente.api.term.Terms.integer;
import static dev.entente.api.term.Terms.le;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.kit.Watchdog;
import dev.entente.api.option.Options;
import dev.entente.api.term.ArrayValue;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.UnknownReason;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Large problems of everyday shapes take work in proportion to their size. */
class GrowthTest {
  private static final SolverFactory FACTORY = SolverFactory.discover();
  private static final int SIZE = 2000;

  private final Solver solver = FACTORY.newSolver();
  private final Term x = Terms.constant("x", Sort.INT);

  /** The identity on integers, which runs an action whenever it is evaluated. */
  private record Probe(Runnable action) implements Symbol {
    @Override
    public String spelling() {
      return "probe";
    }

    @Override
    public Signature signature() {
      return Signatures.ARITHMETIC;
    }

    @Override
    public Rank rank(List<Sort> given) {
      return new Rank(List.of(Sort.INT), Sort.INT);
    }

    @Override
    public Term rewrite(Term application, Rewriter rewriter) {
      return application.argument(0);
    }

    @Override
    public Term evaluate(List<Term> values, Model model) {
      action.run();
      return values.get(0);
    }
  }

  private void assertSatWithLinearWork() {
    assertThat(solver.check()).isEqualTo(Answer.SAT);
    assertThat(solver.model().evaluate(solver.assertions())).containsOnly(Terms.TRUE);
    assertThat(solver.statistics().get("work")).isLessThan(50L * SIZE);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 777, SIZE - 1})
  void boundsOnOneVariableInAnyOrder(int stride) {
    for (int i = 0; i < SIZE; i++) {
      int step = i * stride % SIZE;
      solver.add(gt(x, integer(step))).add(le(x, integer(3L * SIZE - step)));
    }
    assertSatWithLinearWork();
  }

  @Test
  void aWideSumOfBoundedVariables() {
    Term[] summands = new Term[SIZE];
    for (int i = 0; i < SIZE; i++) {
      summands[i] = Terms.constant("x" + i, Sort.INT);
      solver.add(ge(summands[i], integer(0))).add(le(summands[i], integer(3)));
    }
    solver.add(ge(add(summands), integer(SIZE)));
    assertSatWithLinearWork();
    assertThat(solver.check(gt(add(summands), integer(3L * SIZE)))).isEqualTo(Answer.UNSAT);
  }

  @Test
  void twoWideSumsThatPullAgainstEachOther() {
    Random random = new Random(1);
    Term[] gains = new Term[SIZE];
    Term[] costs = new Term[SIZE];
    for (int i = 0; i < SIZE; i++) {
      Term amount = Terms.constant("x" + i, Sort.REAL);
      solver.add(ge(amount, integer(0))).add(le(amount, integer(3)));
      gains[i] = Terms.multiply(integer(1 + random.nextInt(9)), amount);
      costs[i] = Terms.multiply(integer(1 + random.nextInt(9)), amount);
    }
    solver.add(ge(add(gains), integer(7L * SIZE))).add(le(add(costs), integer(6L * SIZE)));
    assertThat(solver.check()).isEqualTo(Answer.SAT);
    assertThat(solver.model().evaluate(solver.assertions())).containsOnly(Terms.TRUE);
    assertThat(solver.check(le(add(costs), integer(2L * SIZE)))).isEqualTo(Answer.UNSAT);
    assertThat(solver.statistics().get("lra.pivots")).isLessThan(SIZE / 20);
  }

  @Test
  void aChainOfConditionalIncrements() {
    Term count = integer(0);
    for (int i = 0; i < SIZE; i++) {
      count = Terms.ite(Terms.constant("p" + i, Sort.BOOL), add(count, integer(1)), count);
    }
    solver.add(eq(count, integer(SIZE / 2)));
    assertSatWithLinearWork();
  }

  @Test
  void aCountOfFlags() {
    Term[] flags = new Term[SIZE];
    Arrays.setAll(
        flags, i -> Terms.ite(Terms.constant("p" + i, Sort.BOOL), integer(1), integer(0)));
    solver.add(ge(add(flags), integer(SIZE / 2)));
    assertSatWithLinearWork();
  }

  @Test
  void aWideSumOfGuardedAmounts() {
    Term[] summands = new Term[SIZE / 4];
    for (int i = 0; i < summands.length; i++) {
      Term amount = Terms.constant("x" + i, Sort.INT);
      solver.add(Terms.or(eq(amount, integer(0)), eq(amount, integer(3))));
      summands[i] = Terms.ite(Terms.constant("p" + i, Sort.BOOL), amount, integer(0));
    }
    solver.add(ge(add(summands), integer(summands.length)));
    assertSatWithLinearWork();
  }

  @Test
  void nestedScopesAreAssumedAsOne() {
    int depth = 200;
    for (int i = 0; i < depth; i++) {
      assertThat(solver.push().add(gt(x, integer(depth - i))).check()).isEqualTo(Answer.SAT);
    }
    assertThat(solver.statistics().get("dpll.decisions")).isLessThan(5L * depth);
    assertThat(solver.check(le(x, integer(depth)))).isEqualTo(Answer.UNSAT);
  }

  @Test
  void trivialRoundsSeldomRebuildALargeProblem() {
    for (int i = 0; i < SIZE; i++) {
      solver.add(le(Terms.constant("x" + i, Sort.INT), integer(0)));
    }
    for (int i = 0; i < SIZE; i++) {
      solver.push().add(gt(Terms.constant("x" + i, Sort.INT), integer(i)));
      assertThat(solver.check()).isEqualTo(Answer.UNSAT);
      solver.pop();
    }
    assertThat(solver.statistics().get("solver.builds")).isLessThanOrEqualTo(2);
  }

  @Test
  void aModelEvaluatesEachLinkOfAChainOnce() {
    AtomicInteger evaluations = new AtomicInteger();
    Probe probe = new Probe(evaluations::incrementAndGet);
    solver.add(eq(x, integer(7))).check();
    Term link = x;
    for (int i = 0; i < SIZE; i++) {
      link = Terms.apply(probe, link);
      assertThat(solver.model().evaluate(link)).isEqualTo(integer(7));
    }
    assertThat(evaluations).hasValue(SIZE);
  }

  @Test
  void aChainOfStoresHasOneValueWhateverTheOrder() {
    Term up = Terms.constant("a", Sort.array(Sort.INT, Sort.INT));
    Term down = up;
    for (int i = 0; i < SIZE; i++) {
      up = Terms.store(up, integer(i), integer(i % 3));
      down = Terms.store(down, integer(SIZE - 1 - i), integer((SIZE - 1 - i) % 3));
    }
    assertThat(Model.EMPTY.evaluate(eq(up, down))).isEqualTo(Terms.TRUE);
    assertThat(Model.EMPTY.evaluate(Terms.select(down, integer(5)))).isEqualTo(integer(2));
    assertThat(ArrayValue.read(Model.EMPTY.evaluate(down)).exceptions()).hasSize(SIZE * 2 / 3);
  }

  @Test
  void aNumberThatOnlySubstitutionMakesTooLargeIsNoError() {
    Term factor = Terms.numeral(Rational.of(BigInteger.ONE.shiftLeft(200_000)), Sort.INT);
    Term y = Terms.constant("y", Sort.INT);
    solver.add(eq(x, factor)).add(gt(Terms.multiply(factor, x), y)).add(gt(y, integer(0)));
    assertThat(solver.check()).isEqualTo(Answer.SAT);
    assertThat(solver.check(le(x, integer(0)))).isEqualTo(Answer.UNSAT);
  }

  @Test
  void aStepThatCannotGiveUpIsAbandonedAndTheSolverStaysUsable() {
    Solver checking = FACTORY.newSolver(Options.DEFAULTS.with(SolverOptions.CHECK_MODEL, true));
    Probe endless =
        new Probe(
            () -> {
              checking.interrupt();
              while (true) {
                Watchdog.poll();
              }
            });
    checking.add(gt(x, integer(0)));
    assertThat(checking.check(gt(Terms.apply(endless, x), integer(1)))).isEqualTo(Answer.UNKNOWN);
    assertThat(checking.reasonUnknown()).isEqualTo(UnknownReason.INTERRUPTED);
    assertThat(checking.check()).isEqualTo(Answer.SAT);
  }
}
