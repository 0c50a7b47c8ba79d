package dev.entente.lab.trace;

import static dev.entente.lab.Fixtures.AWKWARD;
import static dev.entente.lab.Fixtures.LAB;
import static dev.entente.lab.Fixtures.problem;
import static dev.entente.lab.replay.Replays.replay;
import static dev.entente.lab.replay.Replays.trace;
import static dev.entente.lab.replay.Replays.unconfirmed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.lab.Fixtures;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.lab.replay.Replay;
import dev.entente.solver.SolverOptions;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TracesTest {
  private static final String DECLARATIONS =
      """
      (declare-const p Bool) (declare-const q Bool) (declare-const x Int) (declare-const y Int)
      (declare-const r Real) (declare-fun g (Bool) Int)
      (declare-const a (Array Int Bool)) (declare-const b (Array Int Bool))
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "false",
        "(not (or true p))",
        "(and p (not p))",
        "(ite p false (distinct x x))",
        "(= (* 2 x) (+ (* 2 y) 1))",
        "(and (= x y) (distinct (div x 0) (div y 0)))",
        "(and (= x y) (distinct (mod x 3) (mod y (- 3))))",
        "(or (> (to_int r) r) (< (abs x) 0))",
        "(distinct (g p) (g q) (g (and p q)))",
        "(and (distinct a b) (= (store a x p) (store b x p)) (= (select a x) (select b x)))",
        "(and (= p (not q)) (= (ite p x y) (+ (ite q y x) 1)))"
      })
  void aRefutationReplaysAndItsLemmasHold(String formula) {
    Problem problem = problem(DECLARATIONS + "(assert " + formula + ") (check-sat)");
    for (Lab lab : List.of(LAB, LAB.with(SolverOptions.SIMPLIFY, true))) {
      String trace = trace(lab, problem);
      assertThat(replay(trace).answer()).isEqualTo("unsat");
      assertThat(replay(trace).counts()).doesNotContainKey("preprocess");
      assertThat(unconfirmed(trace)).isEmpty();
    }
  }

  @Test
  void askingForProofsOrInterpolantsChangesNoStep() {
    Problem problem =
        problem(
            "(declare-const x Real) (declare-const y Real) (declare-const z Real)"
                + "(assert (< 0 (ite (distinct x y z) x y))) (check-sat)");
    Lab lab = LAB.with(SolverOptions.SIMPLIFY, true);
    List<String> steps = trace(lab, problem).lines().skip(1).toList();
    for (var option : List.of(SolverOptions.PRODUCE_PROOFS, SolverOptions.PRODUCE_INTERPOLANTS)) {
      assertThat(trace(lab.with(option, true), problem).lines().skip(1)).isEqualTo(steps);
    }
  }

  @Test
  void aLongRunRestartsAndForgets() {
    Replay replay = replay(trace(LAB, pigeons(7)));
    assertThat(replay.answer()).isEqualTo("unsat");
    assertThat(replay.counts()).containsKeys("restart", "forget");
  }

  @Test
  void satAndUnknownRunsReplayToo() {
    assertThat(replay(trace(LAB, problem(Fixtures.CYCLE))).answer()).isEqualTo("sat");
    assertThat(replay(trace(LAB, problem("(check-sat)"))).answer()).isEqualTo("sat");
    assertThat(replay(trace(LAB.with(SolverOptions.WORK_LIMIT, 2000L), pigeons(7))).answer())
        .isEqualTo("unknown");
  }

  @Test
  void whatAPreprocessorMakesIsMarked() {
    Problem problem = problem(DECLARATIONS + "(assert (= x (+ y 1))) (assert (< x y)) (check-sat)");
    Lab lab = LAB.with(SolverOptions.PREPROCESS, true).with(SolverOptions.SIMPLIFY, true);
    assertThat(replay(trace(lab, problem)).counts()).containsKey("preprocess");
  }

  @Test
  void aDeepFormulaNeedsNoStack() {
    Term x = Terms.constant("x", Sort.INT);
    Term sum = x;
    for (int i = 0; i < 20_000; i++) {
      sum = Terms.subtract(sum, Terms.integer(1));
    }
    Replay replay = replay(trace(LAB, new Problem("deep", List.of(Terms.gt(sum, x)))));
    assertThat(replay.answer()).isEqualTo("unsat");
    assertThat(replay.queries()).isPositive();
  }

  @Test
  void anyNameStaysText() {
    Term x = Terms.constant(AWKWARD + "|\\\u2028", Sort.declare("Int"));
    Term y = Terms.constant("t!1", Sort.declare("Int"));
    Term z = Terms.constant("true", Sort.declare("Int"));
    Problem problem =
        new Problem("names", List.of(Terms.eq(x, y), Terms.eq(y, z), Terms.not(Terms.eq(x, z))));
    String trace = trace(LAB, problem);
    assertThat(trace.lines()).allMatch(line -> line.matches("\\{[ -~]*}"));
    assertThat(unconfirmed(trace)).isEmpty();
    replay(trace).requireAssertionsOf(Traces.statement(problem));
    StringWriter text = new StringWriter();
    Traces.writeText(LAB, problem, text);
    assertThat(text.toString().lines()).allMatch(line -> line.matches("(?s) *\\d+  [A-Z].*"));
  }

  @Test
  void theSearchOverValuesIsRefusedBeforeAnythingIsWritten() {
    StringWriter text = new StringWriter();
    Lab lab = LAB.with(SolverOptions.ENGINE, "gdpll");
    assertThatThrownBy(() -> Traces.writeJson(lab, problem("(check-sat)"), text))
        .hasMessageContaining("searches over values");
    assertThat(text.toString()).isEmpty();
  }

  private static Problem pigeons(int holes) {
    List<Term> formulas = new ArrayList<>();
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      List<Term> places = new ArrayList<>();
      for (int hole = 0; hole < holes; hole++) {
        places.add(sits(pigeon, hole));
        for (int other = 0; other < pigeon; other++) {
          formulas.add(Terms.not(Terms.and(sits(pigeon, hole), sits(other, hole))));
        }
      }
      formulas.add(Terms.or(places.toArray(new Term[0])));
    }
    return new Problem("pigeons", formulas);
  }

  private static Term sits(int pigeon, int hole) {
    return Terms.constant("sits" + pigeon + "_" + hole, Sort.BOOL);
  }
}
