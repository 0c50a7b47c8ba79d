package dev.entente.javasmt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectRulesTest {
  private static final Path ROOT = Path.of("../..");

  private static List<String> matches(String regex, Path file) throws IOException {
    return Pattern.compile(regex, Pattern.DOTALL)
        .matcher(Files.readString(file))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  private static List<String> matchesInFolder(String regex, Path folder, String file)
      throws IOException {
    List<String> found = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path path : entries.map(entry -> entry.resolve(file)).filter(Files::exists).toList()) {
        found.addAll(matches(regex, path));
      }
    }
    return found;
  }

  /** JavaSMT's JARs are not modules, so the compiler cannot see to this. */
  @Test
  void theAdapterUsesOnlyPackagesThatAreExportedToAll() throws IOException {
    List<String> exported =
        matchesInFolder("exports ([a-z.]+);", ROOT, "src/main/java/module-info.java");
    Path sources = Path.of("src/main/java/dev/entente/javasmt");
    assertThat(matchesInFolder("(dev\\.entente(?!\\.javasmt)[a-z.]*)\\.[A-Z]", sources, ""))
        .isNotEmpty()
        .isSubsetOf(exported);
  }

  @Test
  void theSampleOfTheManualPrintsWhatThePageShows(@TempDir Path folder) throws Exception {
    Path page = ROOT.resolve("docs/javasmt.md");
    Path source = folder.resolve("Sample.java");
    Files.writeString(source, matches("```java\\R(.*?)```", page).get(0));
    Process sample =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString())
            .start();
    assertThat(new String(sample.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .isEqualToNormalizingNewlines(matches("```text\\R(.*?)```", page).get(0));
  }
}
