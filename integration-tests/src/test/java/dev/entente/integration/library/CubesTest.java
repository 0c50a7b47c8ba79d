package dev.entente.integration.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.solver.CubeSplit;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.util.List;
import org.junit.jupiter.api.Test;

class CubesTest {
  private static final SolverFactory FACTORY = SolverFactory.discover();

  private final Solver solver = FACTORY.newSolver();
  private final Term x = Terms.constant("x", Sort.INT);

  private static Term conjunction(List<Term> cube) {
    return Terms.and(cube.toArray(Term[]::new));
  }

  @Test
  void everyModelSatisfiesExactlyOneCube() {
    int splitWithModels = 0;
    for (int seed = 0; seed < 8; seed++) {
      Term problem = HardProblems.randomClauses(170, seed);
      List<Term> cubes =
          FACTORY.newSolver().add(problem).split(6).stream().map(CubesTest::conjunction).toList();
      for (int i = 0; i < cubes.size(); i++) {
        for (int j = 0; j < i; j++) {
          assertThat(solver.check(cubes.get(i), cubes.get(j))).isEqualTo(Answer.UNSAT);
        }
      }
      Solver whole = FACTORY.newSolver().add(problem);
      splitWithModels += cubes.size() > 1 && whole.check() == Answer.SAT ? 1 : 0;
      assertThat(whole.check(cubes.stream().map(Terms::not).toList())).isEqualTo(Answer.UNSAT);
    }
    assertThat(splitWithModels).isPositive();
  }

  @Test
  void everyModelSatisfiesTheClausesThatASplitHasLearned() {
    int checked = 0;
    for (int seed = 0; seed < 8; seed++) {
      Term problem = HardProblems.randomClauses(170, seed);
      Solver whole = FACTORY.newSolver().add(problem);
      if (whole.check() == Answer.SAT) {
        CubeSplit split = FACTORY.newSolver().add(problem).searchAndSplit(20_000, 4);
        for (List<Term> clause : split.learnedClauses()) {
          assertThat(whole.check(clause.stream().map(Terms::not).toList())).isEqualTo(Answer.UNSAT);
          checked++;
        }
      }
    }
    assertThat(checked).isPositive();
  }

  @Test
  void aHardProblemGetsAllItsCubesAndTheSameOnesInEveryRun() {
    Term problem = HardProblems.pigeons(8);
    assertThat(solver.add(problem).split(6))
        .hasSize(6)
        .isEqualTo(FACTORY.newSolver().add(problem).split(6));
  }

  @Test
  void symmetryBreakingHasNoPartInASplitEvenAfterACheckThatUsedIt() {
    solver.add(HardProblems.symmetricPigeons(8));
    assertThat(FACTORY.newSolver().add(HardProblems.symmetricPigeons(8)).split(4)).hasSize(4);

    assertThat(solver.check()).isEqualTo(Answer.UNSAT);
    assertThat(solver.split(4)).hasSize(4);
  }

  @Test
  void aProblemThatTheProbeSettlesHasTheEmptyCubeOrNone() {
    solver.add(Terms.gt(x, Terms.integer(2)));
    assertThat(solver.split(8)).containsExactly(List.of());
    assertThat(solver.push().add("small", Terms.lt(x, Terms.integer(1))).split(8)).isEmpty();
    assertThatThrownBy(solver::unsatCore).isInstanceOf(IllegalStateException.class);
    assertThat(solver.pop().check()).isEqualTo(Answer.SAT);
  }

  @Test
  void noCubeHoldsAnInternalSymbol() {
    assertThat(solver.add(HardProblems.internalPigeons(8)).split(4)).containsExactly(List.of());
  }

  @Test
  void aLimitEndsTheSplittingAndLosesNoCube() {
    Solver limited = FACTORY.newSolver(Options.DEFAULTS.with(SolverOptions.WORK_LIMIT, 1L));
    assertThat(limited.add(HardProblems.pigeons(8)).split(1000)).containsExactly(List.of());
  }

  @Test
  void theCountMustBePositive() {
    assertThatThrownBy(() -> solver.split(0)).hasMessage("cannot split into 0 cubes");
  }
}
