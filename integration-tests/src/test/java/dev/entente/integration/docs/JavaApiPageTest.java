package dev.entente.integration.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaApiPageTest {
  @Test
  void theSamplesPrintWhatThePageShows(@TempDir Path folder) throws Exception {
    List<String> blocks = Docs.blocks("java-api.md", "java");
    String statements =
        String.join("", blocks.subList(1, blocks.size())).replace("System.out", "out");
    Path source = folder.resolve("Samples.java");
    Files.writeString(
        source,
        blocks.get(0)
            + "public class Samples { public static void run(java.io.PrintStream out) {\n"
            + statements
            + "}}");
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (URLClassLoader loader = Docs.compile(List.of(source), folder)) {
      loader
          .loadClass("Samples")
          .getMethod("run", PrintStream.class)
          .invoke(null, new PrintStream(printed, true, StandardCharsets.UTF_8));
    }
    assertThat(printed.toString(StandardCharsets.UTF_8))
        .isEqualToNormalizingNewlines(String.join("", Docs.blocks("java-api.md", "text")));
  }
}
