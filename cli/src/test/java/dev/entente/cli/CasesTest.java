package dev.entente.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the scripts that state their own responses, one header line each: {@code ; EXPECT: TEXT} for
 * that response, {@code ; EXPECT: (error} for any error, {@code ; EXPECT-ANY} for any other.
 */
class CasesTest {
  private static final Pattern HEADER =
      Pattern.compile("^; EXPECT(?:-ANY|: *(.*?))\\s*$", Pattern.MULTILINE);
  private static final Pattern TOKEN =
      Pattern.compile("\"(?:[^\"]|\"\")*\"|\\|[^|]*\\||[()]|[^\\s()\"|]+");

  static List<Path> scripts() throws IOException {
    List<Path> scripts = new ArrayList<>();
    for (String folder : List.of("src/test/resources/cases", "../examples")) {
      // The folders under examples hold plugins, whose own builds run their scripts.
      int depth = folder.endsWith("examples") ? 1 : 2;
      try (Stream<Path> files = Files.walk(Path.of(folder), depth)) {
        files.filter(file -> file.toString().endsWith(".smt2")).sorted().forEach(scripts::add);
      }
    }
    return scripts;
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void aScriptGetsTheResponsesThatItStates(Path script) throws IOException {
    List<MatchResult> headers = HEADER.matcher(Files.readString(script)).results().toList();
    List<String> arguments = new ArrayList<>(List.of("--check-model", "--timeout", "10"));
    if (script.getParent().endsWith("z3-dialect")) {
      arguments.add("--dialect=z3");
    }
    arguments.add(script.toString());
    Run run = Run.of("", arguments.toArray(new String[0]));
    List<String> responses = responses(run.out());
    assertThat(responses).as("%s", script).isNotEmpty().hasSameSizeAs(headers);
    boolean hasError = false;
    for (int i = 0; i < headers.size(); i++) {
      String wanted = headers.get(i).group(1);
      if (wanted == null) {
        assertThat(responses.get(i)).doesNotStartWith("( error ").isNotEqualTo("unsupported");
      } else if (wanted.startsWith("(error")) {
        hasError = true;
        assertThat(responses.get(i))
            .as("%s", script)
            .startsWith("( error \"line ")
            .doesNotContain("internal");
      } else {
        assertThat(responses(wanted)).as("%s", script).containsExactly(responses.get(i));
      }
    }
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isEqualTo(hasError ? 1 : 0);
  }

  /** The s-expressions of a text, each with single spaces between its tokens. */
  private static List<String> responses(String text) {
    List<String> responses = new ArrayList<>();
    List<String> tokens = new ArrayList<>();
    int depth = 0;
    for (String token : TOKEN.matcher(text).results().map(MatchResult::group).toList()) {
      tokens.add(token);
      depth += token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
      if (depth == 0) {
        responses.add(String.join(" ", tokens));
        tokens.clear();
      }
    }
    return responses;
  }
}
