package dev.entente.spark.cubes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.lab.Lab;
import dev.entente.lab.ScriptProblems;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.spark.cluster.InlineQueue;
import dev.entente.spark.cubes.CubeAndConquer.Conclusion;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CubeAndConquerTest {
  private static final Lab LAB = new Lab(SolverFactory.discover(), Options.DEFAULTS);
  private static final CubeProblem TRIVIAL = problem("(declare-const p Bool)(assert p)");
  private static final CubeResult.Outcome REFUTED = new CubeResult.Replaced(List.of(), List.of());
  private static final CubeResult.Outcome HALVED =
      new CubeResult.Replaced(List.of(List.of("q"), List.of("(not q)")), List.of());
  private static final List<CubeTask> SPLIT = List.of(CubeTask.split(10, 2));

  private InlineQueue<CubeTask, CubeResult> queue;

  private static CubeProblem problem(String script) {
    byte[] text = (script + "(check-sat)").getBytes(StandardCharsets.UTF_8);
    return new CubeProblem(new ScriptProblems("test", text, LAB).check(1), LAB);
  }

  private Conclusion decide(CubeProblem problem, CubeTask first) {
    queue = new InlineQueue<>(problem::perform);
    return CubeAndConquer.decide(problem, List.of(first), queue, Options.DEFAULTS);
  }

  /** A search whose tasks find what a function says, each for 10 units of work. */
  private Conclusion scripted(
      List<CubeTask> first, Options options, Function<CubeTask, CubeResult.Outcome> outcome) {
    queue = new InlineQueue<>(task -> new CubeResult(task, outcome.apply(task), 10, 0));
    return CubeAndConquer.decide(TRIVIAL, first, queue, options);
  }

  private static CubeResult.Outcome modelWith(String value) {
    ModelText.Point point = new ModelText.Point(null, List.of("p"), value);
    return new CubeResult.Satisfied(new ModelText(List.of(point), Map.of()));
  }

  /** Random clauses of three comparisons. */
  private static String randomProblem(int clauses) {
    Random random = new Random(clauses);
    StringBuilder script = new StringBuilder();
    for (int i = 0; i < 18; i++) {
      script.append("(declare-const |x ").append(i).append("| Int)");
    }
    for (int i = 0; i < 3 * clauses; i++) {
      script.append(i % 3 == 0 ? "(assert (or " : "");
      script.append("(< (- |x ").append(random.nextInt(18)).append("| |x ");
      script.append(random.nextInt(18)).append("|) (- ").append(random.nextInt(20)).append(" 10))");
      script.append(i % 3 == 2 ? "))" : "");
    }
    return script.toString();
  }

  @Test
  void theCubesGiveTheAnswerOfTheWholeProblem() {
    Set<Answer> answers = new HashSet<>();
    for (int clauses = 90; clauses <= 250; clauses += 20) {
      CubeProblem problem = problem(randomProblem(clauses));
      Conclusion byCubes = decide(problem, CubeTask.split(30_000, 4));

      assertThat(byCubes.answer()).isEqualTo(decide(problem, CubeTask.whole()).answer());
      answers.add(byCubes.answer());
    }
    assertThat(answers).containsExactlyInAnyOrder(Answer.SAT, Answer.UNSAT);
  }

  @Test
  void aCubeThatRunsOutOfBudgetIsSplitAgain() {
    StringBuilder script = new StringBuilder(); // Eight different numbers from -3 to 3.
    for (int i = 0; i < 8; i++) {
      script.append("(declare-const n" + i + " Int)(assert (<= (- 3) n" + i + " 3))");
      for (int j = 0; j < i; j++) {
        script.append("(assert (or (< n" + i + " n" + j + ") (> n" + i + " n" + j + ")))");
      }
    }
    Conclusion end = decide(problem(script.toString()), CubeTask.split(100_000, 2));

    assertThat(end.answer()).isEqualTo(Answer.UNSAT);
    assertThat(end.results()).anyMatch(result -> result.task().cube().size() > 1);
    assertThat(end.results()).anyMatch(result -> !result.task().learnedClauses().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "(declare-const x Int)(assert (and (= (div x 0) 7) (= (mod x 0) (- 3))))",
        "(declare-const x Real)(assert (and (= (* 3 x) (- 1)) (= (/ x 0) 2)))",
        "(declare-sort |U U| 0)(declare-fun f (|U U| Bool) |U U|)(declare-const a |U U|)"
            + "(assert (distinct a (f a true) (f a false)))",
        "(declare-const a (Array Int (Array Int Real)))(assert (> (select (select a 1) 2) 0.5))",
        "(declare-sort U 0)(declare-const u U)(assert (= ((as const (Array U Int)) 1)"
            + " (store ((as const (Array U Int)) 0) u 1)))"
      })
  void aModelReachesTheDriverWithAllThatTheAssertionsDependOn(String script) {
    assertThat(decide(problem(script), CubeTask.whole()).answer()).isEqualTo(Answer.SAT);
  }

  @Test
  void aClauseWithALongLiteralIsNotSent() {
    Term term = Terms.constant("x", Sort.INT);
    assertThat(TermText.isShort(List.of(Terms.le(term, Terms.integer(1))))).isTrue();
    FunctionSymbol f = FunctionSymbol.declare("f", List.of(Sort.INT, Sort.INT), Sort.INT);
    for (int depth = 0; depth < 60; depth++) {
      term = Terms.apply(f, term, term);
    }
    assertThat(TermText.isShort(List.of(Terms.le(term, Terms.integer(1))))).isFalse();
  }

  @Test
  void theFirstModelCancelsTheOtherCubes() {
    Conclusion end =
        scripted(
            SPLIT, Options.DEFAULTS, task -> task.cube().isEmpty() ? HALVED : modelWith("true"));
    assertThat(end.answer()).isEqualTo(Answer.SAT);
    assertThat(queue.cancelled).isEqualTo(1);
  }

  @Test
  void theDriverRefusesAWrongModel() {
    assertThatThrownBy(() -> scripted(SPLIT, Options.DEFAULTS, task -> modelWith("false")))
        .hasMessage("the model check failed: the model falsifies p");
  }

  @Test
  void aCubeThatIsGivenUpLeavesTheProblemUndecided() {
    Conclusion end =
        scripted(
            SPLIT,
            Options.DEFAULTS,
            task ->
                task.cube().isEmpty()
                    ? HALVED
                    : task.cube().contains("q") ? new CubeResult.GaveUp("memout") : REFUTED);
    assertThat(end.answer()).isEqualTo(Answer.UNKNOWN);
    assertThat(end.reason()).isEqualTo("memout");
  }

  @Test
  void theWholeProblemAndItsCubesEachSufficeForARefutation() {
    List<CubeTask> both = List.of(CubeTask.whole(), SPLIT.get(0));
    for (CubeTask.Kind winner : List.of(CubeTask.Kind.WHOLE, CubeTask.Kind.SPLIT)) {
      Conclusion end =
          scripted(
              both,
              Options.DEFAULTS,
              task -> task.kind() == winner ? REFUTED : new CubeResult.GaveUp("memout"));
      assertThat(end.answer()).isEqualTo(Answer.UNSAT);
    }
  }

  @Test
  void aBudgetGrowsByHalfForPartsAndThreefoldForACubeThatIsTriedAgain() {
    CubeResult.Outcome unsplit = new CubeResult.Replaced(List.of(List.of()), List.of());
    Conclusion end =
        scripted(
            SPLIT,
            Options.DEFAULTS,
            task -> task.cube().size() < 2 ? HALVED : task.budget() < 20 ? unsplit : REFUTED);

    assertThat(end.results().stream().map(result -> result.task().budget()).distinct())
        .containsExactly(10L, 15L, 45L);
  }

  @Test
  void cubesThatNeverGetEasierStopMultiplyingAndRunIntoTheWorkLimit() {
    Conclusion end =
        scripted(SPLIT, Options.DEFAULTS.with(SolverOptions.WORK_LIMIT, 1000L), task -> HALVED);

    assertThat(end.answer()).isEqualTo(Answer.UNKNOWN);
    assertThat(end.results()).hasSize(100);
    assertThat(queue.mostPending).isEqualTo(8);
    assertThat(end.results().get(99).task().budget()).isGreaterThan(1000);
  }
}
