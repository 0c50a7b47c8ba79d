package dev.entente.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.cli.flags.Z3Arguments;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OtherSolversFlagsTest {
  private static final String EASY = "(declare-const p Bool)(assert p)(check-sat)";

  /** Puts 30 pigeons into 29 holes, which no search by resolution finishes. */
  private static String endless() {
    StringBuilder script = new StringBuilder("(set-option :preprocess false)");
    for (int pigeon = 0; pigeon < 30; pigeon++) {
      String name = "p" + pigeon + "_";
      IntStream.range(0, 29).forEach(h -> script.append("(declare-const " + name + h + " Bool)"));
      script.append("(assert (or");
      IntStream.range(0, 29).forEach(hole -> script.append(" " + name + hole));
      script.append("))");
      for (int other = 0; other < pigeon; other++) {
        for (int hole = 0; hole < 29; hole++) {
          script.append("(assert (not (and " + name + hole + " p" + other + "_" + hole + ")))");
        }
      }
    }
    return script.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-nw -in -smt2",
        "-smt2 -in -T:60 -t:60000 -v:1 -memory:2000",
        "-in smt.mbqi=false AUTO_CONFIG=false timeout=60000",
        "--lang smt --incremental --no-interactive --model-witness-value --tlimit-per 60000",
        "--lang=smt --no-strict-parsing --no-condense-function-values --incremental",
        "--lang=smt2 --tlimit=60000 --ext-rew-prep=use --mbqi --full-saturate-quant",
        "-L smtlib2 --arrays-exp"
      })
  void theCommandLinesOfClientsAreAccepted(String flags) {
    assertThat(Run.of(EASY, flags.split(" ", -1))).isEqualTo(new Run(0, "sat\n", ""));
  }

  @Test
  void theNameZ3ImpliesTheDialect() {
    assertThat(Z3Arguments.translate(List.of("-in"), "z3")).containsExactly("--dialect=z3", "-in");
  }

  @Test
  void pathsAndTheValuesOfFlagsAreNoParameters() {
    List<String> arguments =
        List.of("--set", "timeout=1", "smt.n=3.smt2", "a=b.txt", "lab", "timeout=1", "-T:1");
    assertThat(Z3Arguments.translate(arguments, "entente")).isEqualTo(arguments);
  }

  @Test
  void theVersionProbeGetsZ3sWordsAndOurName() {
    assertThat(Run.of("", "-version").out()).matches("Z3 version [0-9.]+ - .*Entente .*\\s*");
  }

  @Test
  void optionsFromFlagsOutliveReset() {
    assertThat(Run.of("(reset)(push)(get-option :rlimit)", "--print-success", "rlimit=7").lines())
        .containsExactly("success", "success", "7");
  }

  @Test
  void theModelAndTheStatisticsFollowTheAnswer() {
    assertThat(Run.of(EASY, "-model", "-st").out())
        .startsWith("sat\n(\n  (define-fun p () Bool true)\n)\n(:")
        .contains("\n :solver.checks 1\n");
  }

  @Test
  void boogieGetsItsModelAsTables() {
    String script =
        """
        (declare-sort T@U 0) (declare-const |u#0| T@U) (declare-fun f (Int T@U) Int)
        (declare-const a (Array Int Int)) (declare-fun unused (Int) Int)
        (assert (and (= (f 1 |u#0|) (- 2)) (= a (store ((as const (Array Int Int)) 0) 1 5))))
        (check-sat)
        """;
    assertThat(Run.of(script, "model.v2=true", "-model").out().replaceAll("val!\\d+", "val!N"))
        .isEqualTo(
            """
            sat
            "u#0 -> T@U!val!N
            f -> {
              1 T@U!val!N -> (- 2)
              else -> 0
            }
            a -> (_ as-array k!0)
            unused -> {
              0
            }
            k!0 -> {
              1 -> 5
              else -> 0
            }"
            """);
  }

  @Test
  void theTotalTimeEndsEveryLaterCheckToo() {
    String script = endless() + "(check-sat)(get-info :reason-unknown)(reset)" + EASY;
    assertThat(Run.of(script, "--tlimit=300").lines())
        .containsExactly("unknown", "(:reason-unknown timeout)", "unknown");
  }

  @Test
  void aTacticLimitsOneCheck() {
    String script = endless() + "(check-sat-using (try-for smt 20))(get-info :reason-unknown)";
    assertThat(Run.of(script, "--dialect", "z3").lines())
        .containsExactly("unknown", "(:reason-unknown \"timeout\")");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-T:soon", "--tlimit=-1", "--dialect=yices", "timeout=soon"})
  void aBadValueIsBadUsageAndIsQuoted(String flag) {
    Run run = Run.of(EASY, flag);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("'" + flag.split("[:=]", -1)[1] + "'");
  }

  @Test
  void anErrorNamesAnInvisibleCharacterByItsCodePoint() {
    assertThat(Run.of("(assert\u00a0true)(assert |p\u200b|)(assert \u0001)").out())
        .contains("but found <U+00A0>", "unknown symbol |p<U+200B>|", "U+0001");
  }
}
