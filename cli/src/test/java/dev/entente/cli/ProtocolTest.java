package dev.entente.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What scripts may rely on beyond the stated cases: where we are more lenient than the standard.
 */
class ProtocolTest {
  private static final String PQR =
      "(declare-const p Bool)(declare-const q Bool)(declare-const r Bool)";
  private static final String QUANTIFIER = "(assert (forall ((b Bool)) b))";

  private static List<String> responses(String script, String... arguments) {
    return Run.of(PQR + script, arguments).lines().stream()
        .map(line -> line.startsWith("(error ") ? "error" : line)
        .toList();
  }

  @Test
  void aRefusedAssertionForbidsSatExactlyWhileItsScopeIsOpen() {
    assertThat(
            responses(
                "(push 2)"
                    + QUANTIFIER
                    + "(push 1)"
                    + QUANTIFIER
                    + "(pop 1)(check-sat)(get-info :reason-unknown)(pop 1)(check-sat)"
                    + QUANTIFIER
                    + "(set-option :random-seed 1)(check-sat)(reset-assertions)(check-sat)"))
        .containsExactly(
            "error",
            "error",
            "unknown",
            "(:reason-unknown incomplete)",
            "sat",
            "error",
            "unknown",
            "sat");
  }

  @Test
  void theLabelOfAnAssertionThatTheSolverRefusesForbidsSatToo() {
    assertThat(
            responses(
                "(declare-const x Real)(assert (! (< (* x x) 0) :named n))(check-sat)(get-assertions)"))
        .containsExactly("error", "unknown", "()");
    Run global =
        Run.of(
            "(set-option :global-declarations true)(declare-const x Real)"
                + "(push)(assert (! (< (* x x) 0) :named n))(pop)(check-sat)(assert n)(check-sat)");
    assertThat(global.lines())
        .filteredOn(line -> !line.startsWith("(error "))
        .containsExactly("sat", "unknown");
  }

  @Test
  void aChangeOfOptionsKeepsTheAssertionsInTheirScopes() {
    assertThat(
            responses(
                "(assert (! p :named a))(push 2)(assert (! (not p) :named b))(push 1)"
                    + "(set-option :produce-unsat-cores true)(set-option :timeout 9000)"
                    + "(check-sat)(get-unsat-core)(pop 1)(check-sat)(pop 1)(check-sat)"
                    + "(get-info :assertion-stack-levels)"))
        .containsExactly("unsat", "(a b)", "unsat", "sat", "(:assertion-stack-levels 1)");
  }

  @Test
  void aBadValueLeavesAnOptionAsItWas() {
    assertThat(
            responses(
                "(set-option :random-seed 4)(set-option :random-seed x)(set-option :print-success 1)(get-option :random-seed)"))
        .containsExactly("error", "error", "4");
  }

  @Test
  void aMinimalCoreHasNoMemberToSpare() {
    assertThat(
            responses(
                "(set-option :produce-unsat-cores true)(set-option :minimal-unsat-cores true)"
                    + "(assert (! r :named spare))(assert (! (and p (=> r q)) :named a))"
                    + "(assert (! (and (not q) (not p)) :named b))(check-sat)(get-unsat-core)"))
        .containsExactly("unsat", "(a b)");
  }

  @Test
  void checkSatTakesAssumptionsAndTheCoreListsThemAsZ3Does() {
    assertThat(
            responses(
                "(set-option :produce-unsat-cores true)(assert (! (not p) :named a))(check-sat p)(get-unsat-core)"))
        .containsExactly("unsat", "(a p)");
  }

  @Test
  void aCoreIsRefusedIfNamesWereNotTrackedInItsCheck() {
    assertThat(
            responses(
                "(assert (! false :named a))(check-sat)(set-option :produce-unsat-cores true)(get-unsat-core)"))
        .containsExactly("unsat", "error");
  }

  @Test
  void aModelOutlivesDeclarationsAndOptionsButNotAPush() {
    assertThat(
            responses(
                "(assert (! (and p (! (not q) :named |not q|)) :named all))(check-sat)"
                    + "(define-const d Bool (or q p))(set-option :timeout 9000)(get-value (d))(get-assignment)(push)(get-value (d))"))
        .containsExactly("sat", "((d true))", "((|not q| true) (all true))", "error");
  }

  @Test
  void assertionsAreListedAsTheyWereWritten() {
    assertThat(
            responses(
                "(set-option :produce-assertions true)(assert (let ( (s  p) ) s)) ; why\n(push)(assert q)(pop)(get-assertions)"))
        .containsExactly("((let ((s p)) s))");
  }

  @Test
  void anUnknownOptionIsUnsupportedUnlessItIsToBeIgnored() {
    String script = "(set-option :smt.mbqi false)(set-option :produce-abducts true)(check-sat)";
    assertThat(responses(script)).containsExactly("unsupported", "unsupported", "sat");
    assertThat(responses(script, "--ignore-unknown-options")).containsExactly("sat");
  }

  @ParameterizedTest
  @ValueSource(strings = {"AUFLIRA", "QF_AUFBV", "UFDTLIA", "ALL_SUPPORTED"})
  void aWiderLogicIsAcceptedForAProblemWithinOurs(String logic) {
    assertThat(
            Run.of(
                    "(set-logic "
                        + logic
                        + ")(declare-const .p Bool)(declare-const @q Bool)(assert (xor .p @q))(check-sat)")
                .out())
        .isEqualTo("sat\n");
  }

  @Test
  void resetIsAcknowledgedBeforeItTurnsAcknowledgementOff() {
    assertThat(responses("(set-option :print-success true)(reset)(assert true)(check-sat)"))
        .containsExactly("success", "success", "sat");
  }

  @Test
  void aScriptWritesToAFileOnlyWhereThatIsAllowed(@TempDir Path folder) {
    Path file = folder.resolve("responses");
    String script = "(set-option :regular-output-channel \"" + file + "\")(check-sat)";
    assertThat(responses(script)).containsExactly("error", "sat");
    assertThat(file).doesNotExist();
    assertThat(responses(script, "--allow-output-files")).isEmpty();
    assertThat(file).hasContent("sat");
  }

  @Test
  void diagnosticsAreCommentsOnTheirOwnChannel() {
    Run run = Run.of("(set-option :verbosity 1)(check-sat)");
    assertThat(run.out()).isEqualTo("sat\n");
    assertThat(run.err()).startsWith("; (:").contains(":solver.checks 1");
  }
}
