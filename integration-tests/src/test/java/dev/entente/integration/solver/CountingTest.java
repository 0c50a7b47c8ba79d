package dev.entente.integration.solver;

import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.ge;
import static dev.entente.api.term.Terms.integer;
import static dev.entente.api.term.Terms.le;
import static dev.entente.api.term.Terms.not;
import static dev.entente.api.term.Terms.or;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.option.Option;
import dev.entente.api.option.Options;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cardinality constraints, as sums of {@code ite} and as sums of 0/1 integers. */
class CountingTest {
  private static final SolverFactory FACTORY = SolverFactory.discover();

  private static Term flag(int index) {
    return Terms.constant("p" + index, Sort.BOOL);
  }

  private static Term oneIf(Term condition) {
    return Terms.ite(condition, integer(1), integer(0));
  }

  private static Term sum(int size, IntFunction<Term> summand) {
    return Terms.add(IntStream.range(0, size).mapToObj(summand).toArray(Term[]::new));
  }

  private static Solver solverWith(String key, String value) {
    Options options = Options.DEFAULTS;
    for (Option<?> option : FACTORY.options()) {
      options = option.key().equals(key) ? with(options, option, value) : options;
    }
    return FACTORY.newSolver(options);
  }

  private static <T> Options with(Options options, Option<T> option, String value) {
    return options.with(option, option.parse(value));
  }

  @Test
  void thePigeonholePrincipleIsACountingArgument() {
    int holes = 12;
    Solver solver = FACTORY.newSolver();
    IntStream.rangeClosed(0, holes)
        .forEach(p -> solver.add(ge(sum(holes, h -> oneIf(flag(p * holes + h))), integer(1))));
    IntStream.range(0, holes)
        .forEach(h -> solver.add(le(sum(holes + 1, p -> oneIf(flag(p * holes + h))), integer(1))));
    assertThat(solver.check()).isEqualTo(Answer.UNSAT);
    assertThat(solver.statistics().get("dpll.conflicts")).isLessThan(10);
  }

  @Test
  void sumsInAssumptionsCancelToo() {
    Solver solver = FACTORY.newSolver();
    Term manySet = ge(sum(100, i -> oneIf(flag(i))), integer(50));
    Term manyUnset = ge(sum(100, i -> oneIf(not(flag(i)))), integer(51));
    assertThat(solver.check(manySet, flag(0), manyUnset)).isEqualTo(Answer.UNSAT);
    assertThat(solver.unsatAssumptions()).containsExactly(manySet, manyUnset);
    assertThat(solver.check(manyUnset)).isEqualTo(Answer.SAT);
    assertThat(solver.model().evaluate(manyUnset)).isEqualTo(Terms.TRUE);
    assertThat(solver.statistics().get("dpll.conflicts")).isLessThan(10);
  }

  /** Each of 8 triangles needs two of its corners. The count is of those chosen, or of the rest. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theClausesOfAnEncodedConstraintHoldOnlyWhileItDoes(boolean countsTheRest) {
    Solver solver = solverWith("lra.cardinality-clauses", "1000");
    for (int i = 0; i < 24; i++) {
      solver.add(or(flag(i), flag(i % 3 == 2 ? i - 2 : i + 1)));
    }
    for (int size : new int[] {15, 16, 14, 17}) {
      solver.push();
      solver.add(
          countsTheRest
              ? ge(sum(24, i -> oneIf(not(flag(i)))), integer(24 - size))
              : le(sum(24, i -> oneIf(flag(i))), integer(size)));
      assertThat(solver.check()).isEqualTo(size < 16 ? Answer.UNSAT : Answer.SAT);
      solver.pop();
    }
    assertThat(solver.statistics().get("lra.cardinality_encodings")).isPositive();
  }

  @Test
  void boundPropagationAloneFillsAPermutationMatrix() {
    int size = 6;
    Solver solver = solverWith("lra.pivot-credit", "0");
    IntFunction<Term> cell = i -> Terms.constant("x" + i, Sort.INT);
    for (int i = 0; i < size * size; i++) {
      solver.add(ge(cell.apply(i), integer(0))).add(le(cell.apply(i), integer(1)));
    }
    for (int line : IntStream.range(0, size).toArray()) {
      solver.add(ge(sum(size, i -> cell.apply(line * size + i)), integer(1)));
      solver.add(le(sum(size, i -> cell.apply(i * size + line)), integer(1)));
    }
    Term diagonal = sum(size, i -> cell.apply(i * size + i));
    assertThat(solver.check(eq(diagonal, integer(size - 2)))).isEqualTo(Answer.SAT);
    assertThat(solver.model().evaluate(solver.assertions())).containsOnly(Terms.TRUE);
    assertThat(solver.check(eq(diagonal, integer(size - 1)))).isEqualTo(Answer.UNSAT);
    assertThat(solver.statistics().get("lra.deferrals")).isPositive();
  }
}
