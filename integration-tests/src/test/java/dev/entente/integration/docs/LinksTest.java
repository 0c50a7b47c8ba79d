package dev.entente.integration.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LinksTest {
  private static final Pattern LINK =
      Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)\\s]+))?\\)");

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(
            line ->
                line.replaceAll("[^\\w -]", "").strip().replace(' ', '-').toLowerCase(Locale.ROOT))
        .toList();
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Docs.ROOT.resolve("docs"))) {
      return docs.filter(page -> page.toString().endsWith(".md")).toList();
    }
  }

  @Test
  void everyLinkInTheManualLeadsSomewhere() throws IOException {
    List<Path> pages = new ArrayList<>(pages());
    pages.addAll(List.of(Docs.ROOT.resolve("README.md"), Docs.ROOT.resolve("CONTRIBUTING.md")));
    for (Path page : pages) {
      Matcher link = LINK.matcher(Files.readString(page));
      while (link.find()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("a link in %s", page).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target)).as("a link in %s", page).contains(link.group(2));
        }
      }
    }
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    String readme = Files.readString(Docs.ROOT.resolve("README.md"));
    assertThat(pages())
        .isNotEmpty()
        .allMatch(page -> readme.contains("](docs/" + page.getFileName() + ") |"));
  }
}
