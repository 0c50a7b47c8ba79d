package dev.entente.integration.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.option.Option;
import dev.entente.solver.SolverFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OptionsPageTest {
  private static final String REWRITE =
      "mvn verify -pl integration-tests -am -Dtest=OptionsPageTest -Dsurefire.failIfNoSpecifiedTests=false -Dentente.rewriteDocs";

  private static final String INTRODUCTION =
      """
      # Options

      <!-- Generated from the declarations by: %s -->

      Set an option with `--set KEY=VALUE` on the command line, with `(set-option :KEY VALUE)` in a script,
      or with `Options.with` in Java. `entente options` lists them too, with those of any `--plugin`.

      | Option | Default | Values | Meaning |
      |---|---|---|---|
      """
          .formatted(REWRITE);

  private static <T> String row(Option<T> option) {
    String usual = option.format(option.defaultValue());
    return Stream.of(
            "`" + option.key() + "`",
            usual.isEmpty() ? "empty" : "`" + usual + "`",
            option.range(),
            option.description())
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  @Test
  void thePageListsTheDeclaredOptions() throws IOException {
    String expected =
        SolverFactory.discover().options().stream()
            .map(OptionsPageTest::row)
            .collect(Collectors.joining("", INTRODUCTION, ""));
    Path page = Docs.ROOT.resolve("docs/options.md");
    if (System.getProperty("entente.rewriteDocs") != null) {
      Files.writeString(page, expected);
    }
    assertThat(Files.readString(page))
        .as("docs/options.md; to rewrite it, run %s", REWRITE)
        .isEqualTo(expected);
  }
}
