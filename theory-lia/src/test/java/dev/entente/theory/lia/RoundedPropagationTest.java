package dev.entente.theory.lia;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.dpll.DpllPlugin;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundedPropagationTest {
  private static final SolverFactory FACTORY = SolverFactory.of(new DpllPlugin(), new LiaPlugin());

  /**
   * With y at least 0, {@code 2x + y <= limit} lets x be as great as half the limit, rounded down.
   */
  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 7})
  void aBoundThatASumImpliesIsRoundedNoFurtherThanToAnInteger(int limit) {
    Term x = Terms.constant("x", Sort.INT);
    Term y = Terms.constant("y", Sort.INT);
    for (int value = 1; value <= 5; value++) {
      Term bound = Terms.integer(value);
      for (Term goal : List.of(Terms.ge(x, bound), Terms.eq(x, bound))) {
        Solver solver =
            FACTORY
                .newSolver(Options.DEFAULTS.with(SolverOptions.PREPROCESS, false))
                .add(Terms.ge(y, Terms.integer(0)))
                .add(Terms.le(Terms.add(x, x, y), Terms.integer(limit)));
        assertThat(solver.check(goal)).isEqualTo(2 * value <= limit ? Answer.SAT : Answer.UNSAT);
      }
    }
  }
}
