package dev.entente.integration.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.integration.examples.Examples;
import dev.entente.solver.SolverOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The page quotes the examples, and those run under every combination. */
class WritingATheoryPageTest {
  private static final String PAGE = "writing-a-theory.md";

  static Stream<String> combinations() {
    return Stream.of("no", "dtc-strategy1", "dtc-basic", "dtc");
  }

  private static String run(String script, String combination) {
    return Examples.run(
        script, Examples.under(combination).with(SolverOptions.CHECK_CONTRACTS, true));
  }

  @Test
  void allThatThePageQuotesIsInTheExamples() throws IOException {
    StringBuilder examples = new StringBuilder();
    for (Path source : Examples.sources("src")) {
      examples.append(Files.readString(source));
    }
    assertThat(Docs.blocks(PAGE, "java"))
        .isNotEmpty()
        .allSatisfy(block -> assertThat(examples).containsIgnoringWhitespaces(block));
    assertThat(Docs.blocks(PAGE, "smt2"))
        .containsExactly(Files.readString(Examples.path("partial-order/chain.smt2")));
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
    assertThat(run(Files.readString(Examples.path("lists/mixed.smt2")), combination))
        .startsWith("sat\n((xs (cons 4 (cons 3 (as nil (List Int))))) (ys (cons 5 (cons 3 ")
        .endsWith("\nunsat\n")
        .doesNotContain("error");
  }
}
