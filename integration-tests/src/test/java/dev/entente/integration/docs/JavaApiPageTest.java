package dev.entente.integration.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaApiPageTest {
  /** What some statements print, under the imports of the page. */
  private static String output(List<String> samples, Path folder) throws Exception {
    return output(Docs.blocks("java-api.md", "java").get(0), samples, folder);
  }

  static String output(String imports, List<String> samples, Path folder) throws Exception {
    Path source = folder.resolve("Samples.java");
    Files.writeString(
        source,
        imports
            + "public class Samples { public static void run(java.io.PrintStream out) {\n"
            + String.join("", samples).replace("System.out", "out")
            + "}}");
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (URLClassLoader loader = Docs.compile(List.of(source), folder)) {
      loader
          .loadClass("Samples")
          .getMethod("run", PrintStream.class)
          .invoke(null, new PrintStream(printed, true, StandardCharsets.UTF_8));
    }
    return printed.toString(StandardCharsets.UTF_8);
  }

  @Test
  void theSamplesPrintWhatThePageShows(@TempDir Path folder) throws Exception {
    List<String> blocks = Docs.blocks("java-api.md", "java");
    assertThat(output(blocks.subList(1, blocks.size()), folder))
        .isEqualToNormalizingNewlines(String.join("", Docs.blocks("java-api.md", "text")));
  }

  @Test
  void theSamplesOfTheReadmePrintWhatTheirCommentsSay(@TempDir Path folder) throws Exception {
    List<String> blocks = Docs.blocks("../README.md", "java");
    List<String> comments =
        Pattern.compile("// (.*)")
            .matcher(String.join("", blocks))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(output(blocks, folder).lines()).isNotEmpty().containsExactlyElementsOf(comments);
  }
}
