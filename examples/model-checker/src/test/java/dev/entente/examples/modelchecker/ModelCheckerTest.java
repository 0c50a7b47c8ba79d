package dev.entente.examples.modelchecker;

import static dev.entente.api.term.Terms.integer;
import static dev.entente.api.term.Terms.not;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.term.Term;
import dev.entente.examples.modelchecker.ModelChecker.Program;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModelCheckerTest {
  @Test
  void theBakeryHasAnInductiveInvariantThatExcludesTheBadStates() {
    Program bakery = ModelChecker.bakery(false);
    ModelChecker checker = new ModelChecker(bakery);
    Term invariant = ((ModelChecker.Safe) checker.check()).invariant();
    Solver solver = SolverFactory.discover().newSolver();

    assertThat(solver.check(bakery.initial(), not(invariant))).isEqualTo(Answer.UNSAT);
    assertThat(solver.check(invariant, bakery.step(), not(checker.moved(invariant, 0, 1))))
        .isEqualTo(Answer.UNSAT);
    assertThat(solver.check(invariant, bakery.bad())).isEqualTo(Answer.UNSAT);
  }

  @Test
  void theFaultyBakeryLetsBothProcessesInAfterFourSteps() {
    List<List<Term>> run =
        ((ModelChecker.Unsafe) new ModelChecker(ModelChecker.bakery(true)).check()).run();

    assertThat(run).hasSize(5);
    assertThat(run.get(4)).startsWith(integer(2), integer(2));
  }
}
