package dev.entente.integration.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.Term;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import org.junit.jupiter.api.Test;

class ClauseSharingTest {
  private static final SolverFactory FACTORY = SolverFactory.discover();
  private static final Options TWO =
      Options.DEFAULTS.with(SolverOptions.THREADS, 2L).with(SolverOptions.CHECK_MODEL, true);

  private final Solver solver = FACTORY.newSolver(TWO);

  private static long exported(Solver solver) {
    return solver.statistics().getOrDefault("solver.exported_clauses", 0L);
  }

  @Test
  void threadsImportEachOthersClausesAndAnswerAsOneThreadDoes() {
    long imported = 0;
    // On a busy machine, the lead may have answered before a rival has learned anything.
    for (int seed = 0; seed < 4 || (imported == 0 && seed < 200); seed++) {
      Term problem = HardProblems.randomClauses(150, seed);
      Solver racing = FACTORY.newSolver(TWO).add(problem);
      assertThat(racing.check()).isEqualTo(FACTORY.newSolver().add(problem).check());
      imported += racing.statistics().get("solver.imported_clauses");
    }
    assertThat(imported).isPositive();
  }

  @Test
  void whatFollowsFromThePermanentAssertionsIsShared() {
    assertThat(solver.add(HardProblems.pigeons(6)).check()).isEqualTo(Answer.UNSAT);
    assertThat(exported(solver)).isPositive();
  }

  @Test
  void whatFollowsFromAScopeIsNotShared() {
    assertThat(solver.push().add(HardProblems.pigeons(6)).check()).isEqualTo(Answer.UNSAT);
    assertThat(exported(solver)).isZero();
    assertThat(solver.pop().check()).isEqualTo(Answer.SAT);
  }

  @Test
  void whatFollowsFromATrackedAssertionIsNotShared() {
    assertThat(solver.add("pigeons", HardProblems.pigeons(6)).check()).isEqualTo(Answer.UNSAT);
    assertThat(exported(solver)).isZero();
    assertThat(solver.unsatCore()).containsExactly("pigeons");
  }

  @Test
  void clausesOverInternalSymbolsAreNotShared() {
    assertThat(solver.add(HardProblems.internalPigeons(6)).check()).isEqualTo(Answer.UNSAT);
    assertThat(exported(solver)).isZero();
  }

  @Test
  void nothingIsSharedAfterSymmetryBreaking() {
    Solver unbroken = FACTORY.newSolver(TWO.with(SolverOptions.PREPROCESS, false));
    Term problem = HardProblems.symmetricPigeons(4);

    assertThat(unbroken.add(problem).check()).isEqualTo(Answer.UNSAT);
    assertThat(exported(unbroken)).isPositive();
    assertThat(solver.add(problem).check()).isEqualTo(Answer.UNSAT);
    assertThat(solver.statistics()).doesNotContainKey("solver.exported_clauses");
  }
}
