package dev.entente.integration.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.integration.examples.Examples;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatatypesPageTest {
  private static final String PAGE = "datatypes.md";

  @Test
  void theScriptPrintsWhatThePageShows() throws Exception {
    assertThat(Examples.run(Docs.blocks(PAGE, "smt2").get(0), Examples.under("dtc")))
        .isEqualToNormalizingNewlines(Docs.blocks(PAGE, "text").get(0));
  }

  @Test
  void theJavaSamplePrintsWhatItsCommentSays(@TempDir Path folder) throws Exception {
    String sample = Docs.blocks(PAGE, "java").get(0);
    String imports =
        "import dev.entente.theory.datatypes.*; import dev.entente.api.term.*; import dev.entente.solver.*;";

    assertThat(JavaApiPageTest.output(imports, List.of(sample), folder).strip())
        .isEqualTo(sample.substring(sample.indexOf("// ") + 3).strip());
  }
}
