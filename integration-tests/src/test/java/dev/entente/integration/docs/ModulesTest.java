package dev.entente.integration.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The compiler holds each module to its {@code module-info.java}, and this holds that to the table
 * in {@code docs/architecture.md}.
 */
class ModulesTest {
  private static final Pattern REQUIRES =
      Pattern.compile("requires (?:static |transitive )*dev\\.entente\\.?([a-z0-9.]*);");

  /** For each folder in the table, the words of its column "Uses". */
  private static Map<String, Set<String>> uses() throws IOException {
    Map<String, Set<String>> uses = new LinkedHashMap<>();
    String page = Files.readString(Docs.ROOT.resolve("docs/architecture.md"));
    for (String line : page.substring(0, page.indexOf("## Terms")).lines().toList()) {
      if (line.startsWith("| `")) {
        String[] cells = line.split("\\|", -1);
        String folder = cells[1].strip().replace("`", "");
        Set<String> named =
            folder.equals("bundle") ? uses.keySet() : Set.of(cells[3].strip().split(",? ", -1));
        uses.put(folder, new HashSet<>(named));
      }
    }
    return uses;
  }

  @Test
  void theTableListsEveryModule() throws IOException {
    List<String> modules =
        Pattern.compile("<module>(.*)</module>")
            .matcher(Files.readString(Docs.ROOT.resolve("pom.xml")))
            .results()
            .map(module -> module.group(1))
            .toList();
    assertThat(uses().keySet()).containsExactlyInAnyOrderElementsOf(modules);
  }

  /** The compiler then refuses a theory any type that a plugin could not use. */
  @Test
  void nothingIsExportedToATheoryAloneButTheSimplexToIntegerArithmetic() throws IOException {
    Pattern export = Pattern.compile("exports ([a-z.]+) to([^;]*);");
    List<String> privileges = new ArrayList<>();
    for (String folder : uses().keySet()) {
      Path descriptor = Docs.ROOT.resolve(folder).resolve("src/main/java/module-info.java");
      String text = Files.exists(descriptor) ? Files.readString(descriptor) : "";
      assertThat(text.isEmpty() && folder.startsWith("theory-")).as(folder).isFalse();
      for (MatchResult match : export.matcher(text).results().toList()) {
        Stream.of(match.group(2).strip().split(",\\s*", -1))
            .filter(module -> module.startsWith("dev.entente.theory."))
            .forEach(module -> privileges.add(match.group(1) + " to " + module));
      }
    }
    assertThat(privileges)
        .isNotEmpty()
        .allMatch(one -> one.matches("dev.entente.theory.lra.\\w+ to dev.entente.theory.lia"));
  }

  @Test
  void aModuleRequiresOnlyWhatItUsesDirectlyOrThroughAnother() throws IOException {
    Map<String, Set<String>> uses = uses();
    uses.remove("integration-tests");
    uses.remove("adapters/spark"); // Spark's JARs are not modules.
    uses.remove("adapters/javasmt"); // Nor are JavaSMT's, so that adapter has a test of its own.
    for (Map.Entry<String, Set<String>> module : uses.entrySet()) {
      Set<String> allowed = module.getValue();
      List.copyOf(allowed).forEach(used -> allowed.addAll(uses.getOrDefault(used, Set.of())));
      Path descriptor =
          Docs.ROOT.resolve(module.getKey()).resolve("src/main/java/module-info.java");
      List<String> required =
          REQUIRES
              .matcher(Files.readString(descriptor))
              .results()
              .map(name -> name.group(1).isEmpty() ? "bundle" : name.group(1).replace('.', '-'))
              .toList();
      assertThat(required).as(module.getKey()).isSubsetOf(allowed);
      assertThat(required.isEmpty()).as(module.getKey()).isEqualTo(module.getKey().equals("api"));
    }
  }
}
