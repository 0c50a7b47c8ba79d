package dev.entente.integration.interpolation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.option.Options;
import dev.entente.solver.script.ScriptRunner;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command {@code get-interpolants}. */
class GetInterpolantsTest {
  private static final String ON = "(set-option :produce-interpolants true)";
  private static final String PROBLEM =
      """
      (declare-const p Bool) (declare-const q Bool) (declare-const r Bool)
      (assert (! p :named P)) (assert (! q :named |the Q|))
      (assert (! (=> p q r) :named Rule)) (assert (! (not r) :named Goal))
      (check-sat)
      """;

  private static String run(String script) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new ScriptRunner(InterpolantCheck.FACTORY, Options.DEFAULTS)
        .run(new ByteArrayInputStream(script.getBytes(UTF_8)), out, out);
    return out.toString(UTF_8).replaceAll("\\s+", " ").trim();
  }

  @ParameterizedTest
  @CsvSource({
    "P Goal, (p)",
    "(and P |the Q| Rule) Goal, (r)",
    "P (|the Q|) Rule Goal, (p q r)",
    "Goal (P (|the Q|) (and)) Rule, ((not r) p q (and p q))",
    "P, ()"
  })
  void partsFormPairsGroupsAndTrees(String parts, String response) {
    assertThat(run(ON + PROBLEM + "(get-interpolants " + parts + ")").replace("q p", "p q"))
        .isEqualTo("unsat " + response);
  }

  @ParameterizedTest
  @CsvSource({
    "'', expected the name of an assertion",
    "P (Goal), expected the name of an assertion",
    "P () Goal, expected the name of an assertion",
    "P 3, expected the name of an assertion",
    "(and P (and Rule)) Goal, expected the name of an assertion",
    "(or P Goal) Goal, 'a part is the name of an assertion or (and name ...), but found (or ...)'",
    "P (not Rule) Goal, but found (not ...)",
    "P p, no assertion is named p",
    "P (and Goal P), the assertion P is in two parts"
  })
  void badPartsGetAnErrorAndTheScriptGoesOn(String parts, String error) {
    assertThat(run(ON + PROBLEM + "(get-interpolants " + parts + ") (get-interpolants P Goal)"))
        .startsWith("unsat (error")
        .contains(error)
        .endsWith("\") (p)");
  }

  @Test
  void aProofNeedsItsOwnOption() {
    assertThat(run(ON + PROBLEM + "(get-proof)")).contains("set :produce-proofs to true");
    assertThat(
            run(
                ON
                    + "(set-option :produce-proofs true)"
                    + PROBLEM
                    + "(get-proof) (get-interpolants P Goal)"))
        .contains("(assume ")
        .endsWith(" (p)");
  }

  @Test
  void theOptionMustBeSetBeforeACheckThatAnswersUnsat() {
    String query = "(get-interpolants P Goal)";
    assertThat(run(PROBLEM + ON + query)).contains("set produce-interpolants to true before");
    assertThat(run(PROBLEM + ON + "(check-sat)" + query)).isEqualTo("unsat unsat (p)");
    assertThat(run(ON + "(check-sat)" + query)).contains("the last check answered sat");
    assertThat(run(ON + query)).contains("there has been no check");
  }
}
