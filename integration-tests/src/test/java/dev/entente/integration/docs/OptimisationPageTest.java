package dev.entente.integration.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.integration.examples.Examples;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptimisationPageTest {
  private static final String PAGE = "optimisation.md";

  @Test
  void theScriptsPrintWhatThePageShows() throws Exception {
    assertThat(Docs.blocks(PAGE, "smt2"))
        .map(script -> Examples.run(script, Examples.under("dtc")).replace("\r", ""))
        .isNotEmpty()
        .isEqualTo(Docs.blocks(PAGE, "text"));
  }

  @Test
  void theJavaSamplesPrintWhatTheirCommentsSay(@TempDir Path folder) throws Exception {
    List<String> samples = Docs.blocks(PAGE, "java");
    List<String> comments =
        Pattern.compile("// (.*)")
            .matcher(String.join("", samples))
            .results()
            .map(match -> match.group(1))
            .toList();
    String imports =
        "import dev.entente.optimiser.*; import dev.entente.api.term.*; import dev.entente.solver.*;";

    assertThat(JavaApiPageTest.output(imports, samples, folder).lines())
        .isNotEmpty()
        .containsExactlyElementsOf(comments);
  }
}
