package dev.entente.integration.metamorphic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ChangesTest {
  private static final String SCRIPT =
      """
      (declare-sort U 0) ; a comment with a (
      (declare-fun |f| (Int) U)
      (declare-const i Int)
      (declare-fun j () Int)
      (declare-const x Real)
      (assert (let ((y (+ x 1.0))) (and (< 0.0 x) (< y 1.5) (<= i j (+ i 1)))))
      (assert (distinct (f i) (f j)))
      (check-sat)
      (assert (or (< j (+ i 1)) (>= x 0.5)))
      (check-sat)
      """;

  @Test
  void eachChangeAltersTheTextAndKeepsTheAnswers() {
    StringBuilder unchanged = new StringBuilder();
    Sexp.parse(SCRIPT).forEach(command -> command.write(unchanged.append('\n')));
    for (Changes.Kind kind : Changes.Kind.values()) {
      for (int seed = 0; seed < 10; seed++) {
        String changed = new Changes(seed).apply(kind, SCRIPT);

        assertThat(changed).isNotEqualTo(unchanged.toString());
        assertThat(ChangedBenchmarks.answers(changed)).as(changed).containsExactly("sat", "unsat");
      }
    }
  }

  @Test
  void anotherAnswerOrAnErrorFailsButRunningOutOfTimeDoesNot() {
    List<String> expected = List.of("sat", "unsat");

    assertThat(ChangedBenchmarks.outcome(expected, List.of("sat", "sat"))).isEqualTo("FAILED");
    assertThat(ChangedBenchmarks.outcome(expected, List.of("(error)", "sat", "unsat")))
        .isEqualTo("FAILED");
    assertThat(ChangedBenchmarks.outcome(expected, List.of("unknown", "unsat")))
        .isEqualTo("not found in time");
  }
}
