package dev.entente.integration.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.option.Options;
import dev.entente.integration.examples.Examples;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterpolantsPageTest {
  private static final String PAGE = "interpolants.md";

  @ParameterizedTest
  @CsvSource({"0, 0", "1, 2"})
  void eachScriptPrintsWhatThePageShows(int script, int output) throws Exception {
    assertThat(Examples.run(Docs.blocks(PAGE, "smt2").get(script), Options.DEFAULTS))
        .isEqualToNormalizingNewlines(Docs.blocks(PAGE, "text").get(output));
  }

  @Test
  void theJavaSamplePrintsWhatThePageShows(@TempDir Path folder) throws Exception {
    String imports =
        "import dev.entente.api.option.*; import dev.entente.api.term.*;"
            + " import dev.entente.solver.*; import java.util.List;";

    assertThat(JavaApiPageTest.output(imports, Docs.blocks(PAGE, "java"), folder))
        .isEqualToNormalizingNewlines(Docs.blocks(PAGE, "text").get(1));
  }
}
