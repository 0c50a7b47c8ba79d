package dev.entente.integration.combination;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Terms;
import dev.entente.smtlib.Parser;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.theory.arrays.ArraysTheory;
import dev.entente.theory.euf.EufTheory;
import dev.entente.theory.lia.LiaTheory;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The default combination says sat only when the theories' models can be joined. */
class AgreementTest {
  private static final SolverFactory WITHOUT_CANDIDATES =
      Demanding.factory(new LiaTheory(), Demanding.hidingModels(new EufTheory()));
  private static final Options AS_WRITTEN =
      Options.DEFAULTS
          .with(SolverOptions.SIMPLIFY, false)
          .with(SolverOptions.PREPROCESS, false)
          .with(SolverOptions.WORK_LIMIT, 100_000L);
  private static final Parser PARSER =
      new Parser(List.of())
          .declare(Terms.constant("x", Sort.INT), Terms.constant("y", Sort.INT))
          .declare(FunctionSymbol.declare("f", List.of(Sort.INT), Sort.INT));

  private static void refute(SolverFactory factory, String settings, List<Sort> sorts) {
    long equalities = 0;
    for (int seed = 0; seed < 15; seed++) {
      Refutation run = new Refutation(factory, settings, new RandomClauses(seed, sorts, 9));
      run.confirm();
      equalities += run.statistics.getOrDefault("dtc.interface_equalities", 0L);
    }
    assertThat(equalities).isGreaterThan(20);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "combination=dtc",
        "dtc.early-equalities=false dtc.round-size=1",
        "deduction=none"
      })
  void functionsAndIntegersAgreeOnEachModel(String settings) {
    refute(Recording.FACTORY, settings, List.of(Sort.INT));
  }

  @Test
  void threeTheoriesAgreeOnEachModel() {
    refute(
        Demanding.factory(
            new LiaTheory(),
            Demanding.showingModels(new EufTheory()),
            Demanding.showingModels(new ArraysTheory())),
        "merge-theories=false",
        List.of(Sort.INT, Sort.INT, Sort.array(Sort.INT, Sort.INT)));
  }

  @Test
  void aTheoryThatShowsNoModelGetsEveryEqualityDecided() {
    refute(WITHOUT_CANDIDATES, "combination=dtc", List.of(Sort.INT));
  }

  @Test
  void aConflictThatOnlyAMembersFullCheckFindsIsAConflictOfTheCombination() {
    Solver solver = Recording.FACTORY.newSolver(AS_WRITTEN);
    solver.add(PARSER.term("(and (= (+ (* 6 x) (* 9 y) (f x)) 0) (<= 1 (f x) 2))"));
    assertThat(solver.check()).isEqualTo(Answer.UNSAT);
  }

  /** Nothing else keeps the search going: no lemma holds that atom, and there is no other pair. */
  @Test
  void anEqualityOfAPoppedScopeIsDecidedAgainOnceItsSidesAreShared() {
    Sort sort = Sort.declare("U");
    Parser parser =
        new Parser(List.of())
            .declare(Terms.constant("u", sort), Terms.constant("v", sort))
            .declare(Terms.constant("a", Sort.array(sort, sort)))
            .declare(FunctionSymbol.declare("p", List.of(sort), Sort.BOOL));
    Solver solver =
        Demanding.factory(new ArraysTheory(), Demanding.hidingModels(new EufTheory()))
            .newSolver(
                AS_WRITTEN
                    .with(SolverOptions.MERGE_THEORIES, false)
                    .with("deduction", "none")
                    .with("dpll.theory-propagation", "off"));
    solver.add(parser.term("(and (p u) (= u (select a u)))"));
    solver.push().add(parser.term("(or (= u v) (p u))"));
    assertThat(solver.check()).isEqualTo(Answer.SAT);
    solver.pop().add(parser.term("(and (not (p v)) (= v (select a u)))"));
    assertThat(solver.check()).isEqualTo(Answer.UNSAT);
    assertThat(solver.statistics()).containsEntry("solver.builds", 1L);
  }

  @Test
  void twoTheoriesThatShowNoModelStillHaveToAgree() {
    Solver solver =
        Demanding.factory(
                Demanding.hidingModels(new LiaTheory()), Demanding.hidingModels(new EufTheory()))
            .newSolver(AS_WRITTEN);
    solver.add(PARSER.term("(and (<= x y x) (not (= (f x) (f y))))"));
    assertThat(solver.check()).isEqualTo(Answer.UNSAT);
  }
}
