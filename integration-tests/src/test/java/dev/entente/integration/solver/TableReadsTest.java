package dev.entente.integration.solver;

import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.le;
import static dev.entente.api.term.Terms.not;
import static dev.entente.api.term.Terms.select;
import static dev.entente.api.term.Terms.store;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import org.junit.jupiter.api.Test;

class TableReadsTest {
  private static final int SIZE = 40;
  private static final Sort ARRAY = Sort.array(Sort.INT, Sort.INT);

  private final Term index = Terms.constant("i", Sort.INT);
  private final Solver solver =
      SolverFactory.discover().newSolver(Options.DEFAULTS.with(SolverOptions.CHECK_MODEL, true));

  private static Term number(long value) {
    return Terms.numeral(Rational.of(value), Sort.INT);
  }

  private static Term array(int number) {
    return Terms.constant("a" + number, ARRAY);
  }

  @Test
  void theLastStoreAtAnIndexCountsAndOtherIndicesReadTheArrayBelow() {
    Term squares = array(0);
    for (int i = 0; i < SIZE; i++) {
      squares = store(squares, number(i), number((long) i * i));
    }
    Term read = select(store(squares, number(3), number(-1)), index);
    assertThat(solver.check(eq(read, number(9)))).isEqualTo(Answer.SAT);
    solver.add(le(number(0), index)).add(le(index, number(SIZE - 1)));
    assertThat(solver.check(eq(read, number(9)))).isEqualTo(Answer.UNSAT);
    assertThat(solver.check(eq(read, number(49)))).isEqualTo(Answer.SAT);
    assertThat(solver.model().evaluate(index)).isEqualTo(number(7));
    assertThat(solver.statistics().get("arrays.table_reads")).isPositive();
  }

  @Test
  void aTableOfNamedArraysEndsWithTheScopeThatNamesThem() {
    solver.add(le(number(0), index)).add(le(index, number(SIZE - 1)));
    solver.add(not(eq(select(array(SIZE), index), number(1))));
    solver.push();
    for (int i = 0; i < SIZE; i++) {
      solver.add(eq(array(i + 1), store(array(i), number(i), number(1))));
    }
    assertThat(solver.check()).isEqualTo(Answer.UNSAT);
    assertThat(solver.statistics().get("arrays.table_reads")).isPositive();
    solver.pop();
    assertThat(solver.check()).isEqualTo(Answer.SAT);
  }
}
