package dev.entente.integration.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.option.Options;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.script.ScriptRunner;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The page quotes the examples, and those are compiled here and run under every combination. */
class WritingATheoryPageTest {
  private static final String PAGE = "writing-a-theory.md";
  private static final Path ORDER = Docs.ROOT.resolve("examples/partial-order");
  private static final Path LISTS = Docs.ROOT.resolve("examples/lists");

  private static URLClassLoader loader;
  private static SolverFactory factory;

  private static List<Path> sources(String folder) throws IOException {
    try (Stream<Path> order = Files.walk(ORDER.resolve(folder));
        Stream<Path> lists = Files.walk(LISTS.resolve(folder))) {
      return Stream.concat(order, lists).filter(file -> file.toString().endsWith(".java")).toList();
    }
  }

  @BeforeAll
  static void compileTheExamples(@TempDir Path classes) throws IOException {
    String resources = "src/main/resources";
    loader =
        Docs.compile(
            sources("src/main"), classes, ORDER.resolve(resources), LISTS.resolve(resources));
    factory = SolverFactory.discover(loader);
  }

  @AfterAll
  static void closeTheLoader() throws IOException {
    loader.close();
  }

  static Stream<String> combinations() {
    return Stream.of("no", "dtc-strategy1", "dtc-basic", "dtc");
  }

  private static String run(String script, String combination) {
    Options options =
        Options.DEFAULTS
            .with(SolverOptions.COMBINATION, combination)
            .with(SolverOptions.CHECK_MODEL, true)
            .with(SolverOptions.CHECK_CONTRACTS, true);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new ScriptRunner(factory, options)
        .run(new ByteArrayInputStream(script.getBytes(StandardCharsets.UTF_8)), out, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void allThatThePageQuotesIsInTheExamples() throws IOException {
    StringBuilder examples = new StringBuilder();
    for (Path source : sources("src")) {
      examples.append(Files.readString(source));
    }
    assertThat(Docs.blocks(PAGE, "java"))
        .isNotEmpty()
        .allSatisfy(block -> assertThat(examples).containsIgnoringWhitespaces(block));
    assertThat(Docs.blocks(PAGE, "smt2"))
        .containsExactly(Files.readString(ORDER.resolve("chain.smt2")));
  }

  @ParameterizedTest
  @MethodSource("combinations")
  void theScriptPrintsWhatThePageShows(String combination) throws IOException {
    assertThat(run(Docs.blocks(PAGE, "smt2").get(0), combination))
        .isEqualTo(Docs.blocks(PAGE, "text").get(0));
  }

  @ParameterizedTest
  @MethodSource("combinations")
  void listsCombineWithFunctionsAndIntegers(String combination) throws IOException {
    assertThat(run(Files.readString(LISTS.resolve("mixed.smt2")), combination))
        .startsWith("sat\n((xs (cons 4 (cons 3 (as nil (List Int))))) (ys (cons 5 (cons 3 ")
        .endsWith("\nunsat\n")
        .doesNotContain("error");
  }
}
