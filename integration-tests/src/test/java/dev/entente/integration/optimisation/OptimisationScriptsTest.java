package dev.entente.integration.optimisation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.option.Options;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.script.ScriptRunner;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;

class OptimisationScriptsTest {
  private static final SolverFactory FACTORY = SolverFactory.discover();
  private static final String X = "(declare-const x Real) (declare-const y Real)";

  /** The responses, on one line. */
  private static String run(String script) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new ScriptRunner(FACTORY, Options.DEFAULTS)
        .run(new ByteArrayInputStream(script.getBytes(UTF_8)), out, out);
    return out.toString(UTF_8).strip().replaceAll("\\s+", " ");
  }

  @Test
  void optimaArePrintedAsZ3PrintsThem() {
    assertThat(
            run(
                X
                    + "(set-option :opt.priority box) (assert (< 0 x 5)) (assert (< (- 2.5) y 0))"
                    + "(minimize x) (minimize y) (maximize y) (assert-soft false :weight (/ 1 3))"
                    + "(assert-soft true :id g :weight -2) (check-sat) (get-objectives)"))
        .isEqualTo(
            "sat (objectives (x epsilon) (y (+ (- (/ 5.0 2.0)) epsilon)) (y (* (- 1.0) epsilon))"
                + " ( (/ 1.0 3.0)) (g 0) )");
  }

  @Test
  void anObjectiveThatNoTheoryDecidesMakesSatUnknownUntilItIsPopped() {
    assertThat(run(X + "(push 1) (maximize (* x y)) (check-sat) (pop 1) (check-sat)"))
        .startsWith("(error")
        .endsWith(") unknown sat");
  }

  @Test
  void noOptimumIsClaimedAfterARefusedAssertion() {
    assertThat(
            run(
                X
                    + "(assert (<= x 3)) (assert (< (* x x) 1)) (maximize x) (check-sat) (get-objectives)"))
        .endsWith("unknown (objectives (x (interval (* (- 1) oo) oo)) )");
  }

  @Test
  void noBoundIsClaimedAfterARefusedAssertionThoughTheSearchGivesUp() {
    String script =
        "(set-option :engine gdpll) (declare-const n Int)"
            + X
            + "(assert (<= n 3)) (maximize n) (maximize x) (check-sat) (get-objectives)";
    assertThat(run(script)).startsWith("unknown (objectives (n 3) (x (interval ");
    assertThat(run(script + "(assert (< (* n n) 1)) (check-sat) (get-objectives)"))
        .endsWith("(n (interval (* (- 1) oo) oo)) (x (interval (* (- 1) oo) oo)) )");
  }

  @Test
  void objectivesOutliveAChangeOfOptionsButNotAResetOfAssertions() {
    assertThat(
            run(
                X
                    + "(assert (<= x 3)) (maximize x) (set-option :random-seed 7) (check-sat)"
                    + "(get-value (x)) (reset-assertions) (check-sat) (get-objectives)"))
        .isEqualTo("sat ((x 3.0)) sat (objectives )");
  }

  @Test
  void optimaAreNotGivenForObjectivesThatHaveChanged() {
    assertThat(run(X + "(assert-soft (< x y)) (check-sat) (assert-soft false) (get-objectives)"))
        .contains("no check since the objectives last changed");
  }

  @Test
  void aStoppedCheckStillHasItsBestModel() {
    StringBuilder pigeons = new StringBuilder("(set-option :work-limit 20000)");
    StringBuilder names = new StringBuilder();
    for (int i = 0; i < 12; i++) {
      pigeons.append("(declare-const p%d Int) (assert (<= 100 p%d x))".formatted(i, i));
      names.append(" p").append(i);
    }
    assertThat(
            run(
                "(declare-const x Int)"
                    + pigeons
                    + "(assert (distinct%s)) (minimize x) (check-sat)".formatted(names)
                    + "(get-info :reason-unknown) (get-value ((>= x 111))) (get-objectives)"))
        .startsWith(
            "unknown (:reason-unknown work-limit) (((>= x 111) true)) (objectives (x (interval");
  }

  @Test
  void badAttributesAndPrioritiesAreNamed() {
    assertThat(run("(assert-soft true :weight heavy)")).contains("a :weight must be a number");
    assertThat(run("(assert-soft true :group g)")).contains("only :weight and :id");
    assertThat(run("(set-option :opt.priority pareto) (get-option :opt.priority)"))
        .contains("Pareto fronts are not supported")
        .endsWith("lex");
  }
}
