package dev.entente.integration.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WritingACombinationPageTest {
  @Test
  void allThatThePageQuotesIsInTheExample() throws IOException {
    StringBuilder example = new StringBuilder();
    try (Stream<Path> files = Files.walk(Docs.ROOT.resolve("examples/arrangements/src"))) {
      for (Path source : files.filter(Files::isRegularFile).toList()) {
        example.append(Files.readString(source));
      }
    }
    assertThat(Docs.blocks("writing-a-combination.md", "java"))
        .isNotEmpty()
        .allSatisfy(block -> assertThat(example).containsIgnoringWhitespaces(block));
  }
}
