package dev.entente.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.cli.console.StatisticsJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  private static final String FUNCTIONS =
      "(declare-sort U 0)(declare-fun f (U) U)(declare-const a U)(assert (distinct a (f a)))(check-sat)";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-",
        "-in -smt2",
        "-q --incremental --lang smt2",
        "--lang=smt2.6",
        "-qi",
        "--theories euf --engine dpll --combination dtc"
      })
  void theFlagsOfOtherSolversClientsChangeNothing(String flags) {
    assertThat(Run.of(FUNCTIONS, flags.split(" ", -1))).isEqualTo(new Run(0, "sat\n", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-", "--"})
  void flagsSetOptionsAndTheLastOneWinsWhicheverParserReadsThem(String last) {
    Run run =
        Run.of(
            "(get-option :random-seed)(get-option :timeout)(get-option :simplify)(get-option :check-model)",
            "--set",
            "seed=1",
            "--seed=2",
            "--set=simplify=false",
            "--timeout",
            "0.25",
            "--check-model",
            "--set",
            "seed=3",
            last);
    assertThat(run.lines()).containsExactly("3", "250", "false", "true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          --tiemout 1        ; Unknown option
          --timeout          ; Missing required parameter
          --timeout soon     ; --timeout needs a number of seconds
          --timeout -1       ; --timeout needs a number of seconds
          --seed x           ; the option seed must be an integer
          --set seed         ; --set needs KEY=VALUE
          --set colour=red   ; there is no option colour
          --theories strings ; no theory is named strings
          --engine steam     ; no engine is named steam
          --lang sygus       ; the only language is smt2
          pom.xml two.smt2   ; cannot read two.smt2: no such file
          pom.xml -          ; standard input cannot be one of several
          --jobs 0           ; --jobs needs a number
          absent.smt2        ; cannot read absent.smt2: no such file
          src/assembly       ; there is no .smt2 file in src/assembly
          """)
  void badUsageIsNamedAndNothingIsRun(String arguments, String cause) {
    Run run = Run.of("(check-sat)", arguments.split(" ", -1));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("entente: ").contains(cause);
  }

  @Test
  void anEmptyFileIsAnErrorButAPipeMayCloseUnused(@TempDir Path folder) throws IOException {
    Run run = Run.of("", Files.writeString(folder.resolve("empty.smt2"), "; nothing\n").toString());
    assertThat(run.out()).startsWith("(error ").contains("the file is empty");
    assertThat(run.status()).isEqualTo(1);
    assertThat(Run.of("")).isEqualTo(new Run(0, "", ""));
  }

  @Test
  void statisticsAreOneFlatJsonObjectOverAllSolversOfTheScript() {
    Run run = Run.of(FUNCTIONS + "(reset)" + FUNCTIONS, "--stats");
    assertThat(run.out()).isEqualTo("sat\nsat\n");
    assertThat(run.err().strip())
        .matches("\\{\"format-version\": 1(, \"[^\"]+\": \\d+)+}")
        .contains("\"solver.checks\": 2");
  }

  @Test
  void aProblemOutsideTheChosenTheoriesNamesTheOneThatItNeeds() {
    Run run = Run.of(FUNCTIONS, "--theories", "dl");
    assertThat(run.lines().get(0)).contains("needs the theory euf");
    assertThat(run.lines()).endsWith("unknown");
  }

  @Test
  void helpShowsEveryFlagAndSubcommand() {
    Run help = Run.of("", "--help");
    assertThat(help.status()).isZero();
    assertThat(help.out()).contains("--timeout=SECONDS", "--check-model", "modules", "options");
    assertThat(Run.of("", "modules", "--help").out()).contains("List the installed theories");
    assertThat(Run.of("", "--version").out()).startsWith("Entente ");
  }

  @Test
  void subcommandsListWhatIsInstalled() {
    assertThat(Run.of("", "modules").out())
        .containsSubsequence("Theories", "euf", "convex", "Combinations", "dtc", "Engines", "dpll");
    assertThat(Run.of("", "options").out()).contains("timeout-ms=0");
  }

  @Test
  void statisticsAreOneLineOfJsonWhateverACounterIsCalled() {
    assertThat(StatisticsJson.of(new TreeMap<>(Map.of("a.b", 2L, "q\"\né", -1L))))
        .isEqualTo("{\"format-version\": 1, \"a.b\": 2, \"q\\\"\\né\": -1}");
  }
}
