package dev.entente.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.cli.console.ExitStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AllSatCommandTest {
  @TempDir Path folder;

  private Run allSat(String... flags) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("p.smt2"),
            """
        (declare-const x Int) (declare-const |a b| Bool)
        (define-fun big () Bool (> x 9))
        (assert (or (> x 5) |a b|)) (assert (not (< x 7)))
        (check-sat) (check-sat-assuming ((not big))) (assert false) (check-sat)
        """);
    List<String> arguments = new ArrayList<>(List.of("all-sat", file.toString()));
    arguments.addAll(List.of(flags));
    return Run.of("", arguments.toArray(new String[0]));
  }

  @Test
  void listsThePartialAssignmentsThatAreConsistent() throws IOException {
    assertThat(allSat().lines())
        .containsExactly("((> x 5) (not (< x 7)))", "; 1 assignment in all");
    assertThat(allSat("--check", "3").lines()).containsExactly("; 0 assignments in all");
  }

  @Test
  void writesChosenPredicatesAsTheUserDid() throws IOException {
    assertThat(
            allSat("--over", "big", "--over", "(< x 8)", "--over", "|a b|", "--check", "2").lines())
        .containsExactly("((not big))", "; 1 assignment in all");
  }

  @Test
  void printsWhatTheManualShows() throws IOException {
    List<MatchResult> samples =
        Pattern.compile("```sh\n\\./entente ([^\n]*)\n```\n\n```text\n([^`]*)```")
            .matcher(Files.readString(Path.of("../docs/all-sat.md")))
            .results()
            .toList();
    assertThat(samples).hasSize(2);
    for (MatchResult sample : samples) {
      String[] arguments = sample.group(1).replace("examples/", "../examples/").split(" ", -1);
      assertThat(Run.of("", arguments).out()).isEqualToNormalizingNewlines(sample.group(2));
    }
  }

  @Test
  void saysWhenTheListMayBeIncomplete() throws IOException {
    assertThat(allSat("--limit", "1").out()).endsWith("; 1 assignment, and perhaps more\n");
    Run stopped = allSat("--set", "work-limit=1", "--set", "simplify=false");
    assertThat(stopped.status()).isEqualTo(ExitStatus.ERROR);
    assertThat(stopped.err()).contains("incomplete");
  }

  @Test
  void refusesAPredicateThatIsNoFormulaOfTheScript() throws IOException {
    assertThat(allSat("--over", "y").err()).contains("cannot read 'y'");
    assertThat(allSat("--over", "x").err()).contains("must have sort Bool");
  }
}
