package dev.entente.integration.techniques;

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
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each technique does what it is for, counts it, and does nothing when it is off. */
class TechniquesTest {
  private static final SolverFactory FACTORY = SolverFactory.discover();

  private final Parser parser =
      new Parser(List.of())
          .declare(
              Terms.constant("x", Sort.INT),
              Terms.constant("y", Sort.INT),
              Terms.constant("z", Sort.INT))
          .declare(
              Terms.constant("a", Sort.BOOL),
              Terms.constant("b", Sort.BOOL),
              Terms.constant("c", Sort.BOOL))
          .declare(FunctionSymbol.declare("f", List.of(Sort.INT), Sort.INT));

  private Solver solver(String settings, String... formulas) {
    Options options =
        Options.DEFAULTS
            .with(SolverOptions.PREPROCESS, false)
            .with(SolverOptions.CHECK_MODEL, true)
            .with(SolverOptions.ENGINE, "dpll");
    for (String setting : settings.split(" ", -1)) {
      options = options.with(setting.split("=", -1)[0], setting.split("=", -1)[1]);
    }
    Solver solver = FACTORY.newSolver(options);
    Arrays.stream(formulas).map(parser::term).forEach(solver::add);
    return solver;
  }

  private static long count(Solver solver, Answer answer, String counter) {
    assertThat(solver.check()).isEqualTo(answer);
    return solver.statistics().getOrDefault(counter, 0L);
  }

  @Test
  void preprocessedAtomsContradictEachOtherWithoutTheTheory() {
    String[] formulas = {"(< (* 2 x) (+ y y))", "(>= x y)"};
    Solver preprocessing = solver("simplify=true", formulas);

    assertThat(count(preprocessing, Answer.UNSAT, "dpll.theory_conflicts")).isZero();
    assertThat(preprocessing.statistics()).containsEntry("solver.rewritten_atoms", 2L);
    assertThat(count(solver("simplify=false", formulas), Answer.UNSAT, "dpll.theory_conflicts"))
        .isOne();
  }

  @Test
  void eagerPruningChecksAfterEachAtom() {
    String[] formulas = {"(< x y)", "(< y z)", "(< z 9)", "(> x 0)"};

    assertThat(count(solver("dpll.early-pruning=off", formulas), Answer.SAT, "dpll.theory_checks"))
        .isEqualTo(1);
    assertThat(
            count(
                solver("dpll.early-pruning=before-decision", formulas),
                Answer.SAT,
                "dpll.theory_checks"))
        .isEqualTo(2);
    assertThat(
            count(solver("dpll.early-pruning=eager", formulas), Answer.SAT, "dpll.theory_checks"))
        .isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({"off, 0", "lazy, 1", "eager, 1"})
  void aWeakerBoundIsDeducedUnlessDeductionIsOff(String when, long deductions) {
    Solver solver =
        solver("dpll.theory-propagation=" + when, "(<= (- x y) 4)", "(= a (<= (- x y) 6))");

    assertThat(count(solver, Answer.SAT, "dpll.theory_propagations")).isEqualTo(deductions);
  }

  @Test
  void staticLearningRefutesPairsBeforeTheSearchMeetsThem() {
    String[] formulas = {
      "(or (<= (- x y) 3) (<= (- x y) 1))", "(or (<= (- y x) (- 5)) (<= (- y x) (- 7)))"
    };
    Solver learning = solver("dpll.static-learning=true dpll.early-pruning=off", formulas);

    assertThat(count(learning, Answer.UNSAT, "dpll.theory_conflicts")).isZero();
    assertThat(learning.statistics()).containsEntry("dpll.static_clauses", 6L);
    assertThat(
            count(
                solver("dpll.early-pruning=off", formulas), Answer.UNSAT, "dpll.theory_conflicts"))
        .isPositive();
  }

  @Test
  void memoizingSkipsTheCheckOfPartOfAConsistentAssignment() {
    Solver solver = solver("dpll.memoizing=true", "(=> a (< x y))", "(=> b (< y z))", "(=> c a)");
    solver.check(parser.term("a"), parser.term("b"));
    solver.check(parser.term("b"), parser.term("a"));

    assertThat(solver.statistics().get("dpll.memo_hits")).isPositive();
  }

  @Test
  void theTheoryNeverHearsThatAPureAtomIsFalse() {
    String settings =
        "simplify=false dpll.theory-propagation=off dpll.theory-signs=false dpll.drop-pure-atoms=";
    String[] formulas = {"(< x y)", "(< y z)", "(or (and (< x z) a) b (and (< x (+ z 5)) c))"};
    Solver dropping = solver(settings + true, formulas);

    assertThat(count(dropping, Answer.SAT, "dpll.theory_conflicts")).isZero();
    assertThat(dropping.statistics().get("dpll.dropped_literals")).isPositive();
    assertThat(count(solver(settings + false, formulas), Answer.SAT, "dpll.theory_conflicts"))
        .isPositive();
  }

  @Test
  void aDroppedLiteralComesBackWhenALaterAssumptionNeedsIt() {
    Solver solver =
        solver(
            "dpll.drop-pure-atoms=true dpll.theory-propagation=off dpll.theory-signs=false simplify=false",
            "(< x y)",
            "(< y z)",
            "(or (< x z) a)");

    assertThat(count(solver, Answer.SAT, "dpll.dropped_literals")).isOne();
    assertThat(solver.check(parser.term("(not (< x z))"))).isEqualTo(Answer.UNSAT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dtc", "dtc-strategy1", "dtc-basic", "no"})
  void anInterfaceEqualityIsNeverPure(String combination) {
    Solver solver =
        solver(
            "dpll.drop-pure-atoms=true dpll.theory-propagation=off simplify=false combination="
                + combination,
            "(or (= x y) a)",
            "(<= x y)",
            "(<= y x)",
            "(< (f x) (f y))");

    assertThat(count(solver, Answer.UNSAT, "dpll.dropped_literals")).isZero();
  }

  @Test
  void theBasicSchemaStopsAtAPartialAssignment() {
    Solver solver =
        solver(
            "dpll.early-pruning=off dpll.theory-backjumping=false dpll.theory-learning=false",
            "(or (< x y) (< y z) (< z x) a b)");

    assertThat(count(solver, Answer.SAT, "dpll.decisions")).isOne();
  }
}
