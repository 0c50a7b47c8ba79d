package dev.entente.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class TourPageTest {
  private static final String SCRIPT = "../examples/tour.smt2";

  private static List<String> blocks(String language) throws IOException {
    return Pattern.compile("^```" + language + "\n(.*?)^```$", Pattern.DOTALL | Pattern.MULTILINE)
        .matcher(Files.readString(Path.of("../docs/tour.md")))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  @Test
  void theTourShowsItsScriptAndWhatTheCommandsPrintForIt() throws IOException {
    String printed =
        Run.of("", "lab", "trace", "--format", "text", SCRIPT).out()
            + Run.of("", "lab", "purify", SCRIPT).out()
            + Run.of("", SCRIPT).out();
    String commands = Files.readString(Path.of(SCRIPT)).replaceAll("(?m)^;.*\n", "");
    assertThat(blocks("smt2")).containsExactly(commands);
    assertThat(blocks("text")).isNotEmpty().allMatch(printed::contains);
  }
}
