package dev.entente.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.EntenteException;
import dev.entente.lab.text.ProgressBar;
import org.junit.jupiter.api.Test;

class ScriptProblemsTest {
  @Test
  void aProblemIsWhatHoldsAtItsCheck() {
    ScriptProblems script =
        Fixtures.script(
            """
            (declare-const a Bool) (declare-const b Bool) (declare-const c Bool)
            (assert a) (push 2) (assert b) (check-sat)
            (pop 1) (check-sat-assuming (c))
            (reset-assertions) (check-sat) (exit) (check-sat)
            """);
    assertThat(script.next().orElseThrow().formulas()).hasToString("[a, b]");
    assertThat(script.next().orElseThrow().formulas()).hasToString("[a, c]");
    assertThat(script.next().orElseThrow().formulas()).isEmpty();
    assertThat(script.next()).isEmpty();
  }

  @Test
  void anUnreadAssertionIsNeverPassedOver() {
    assertThatThrownBy(() -> Fixtures.problem("\n(assert nothing) (check-sat)"))
        .isInstanceOf(EntenteException.class)
        .hasMessageContaining("test, line 2");
  }

  @Test
  void aMissingCheckIsNamed() {
    assertThatThrownBy(() -> Fixtures.script("(check-sat)").check(2))
        .hasMessage("test has no check-sat number 2");
  }

  @Test
  void theBarIsDrawnOnlyOnATerminal() {
    assertThat(Fixtures.printed(out -> new ProgressBar(out, true).show(1, 2, "a\u001bb")))
        .endsWith("[############------------] 1/2 a␛b");
    assertThat(Fixtures.printed(out -> new ProgressBar(out, false).show(1, 2, "a"))).isEmpty();
  }
}
