package dev.entente.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the program of the manual, as it stands there. */
class OwnStrategyTest {
  private static String block(String manual, String language, int from) {
    int start = manual.indexOf("```" + language + "\n", from) + language.length() + 4;
    return manual.substring(start, manual.indexOf("```", start));
  }

  @Test
  void theManualsStrategyPrintsWhatTheManualSays(@TempDir Path folder) throws Exception {
    String manual = Files.readString(Path.of("../docs/experiments.md"));
    Path source = Files.writeString(folder.resolve("Optimist.java"), block(manual, "java", 0));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream original = System.out;
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
      loader
          .loadClass("Optimist")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(original);
    }
    assertThat(printed.toString(StandardCharsets.UTF_8))
        .isEqualToNormalizingNewlines(block(manual, "text", manual.indexOf("```java")));
  }
}
