package dev.entente.lab.replay;

import static dev.entente.lab.Fixtures.LAB;
import static dev.entente.lab.replay.Replays.rejection;
import static dev.entente.lab.replay.Replays.sample;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.lab.generate.CombinationGenerator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AlterationTest {
  private static final String EVERY_RULE = sample("every-rule.jsonl");

  /** A change that no line may undergo: a pattern, and what takes the place of its first match. */
  private record Change(String pattern, String replacement) {}

  private static final List<Change> CHANGES =
      List.of(
          new Change("\"step\":\"", "$0x"),
          new Change("}$", ",\"extra\":1}"),
          new Change(",\"[a-z]+\":(-?\\d+|\\[[^]]*])}$", "}"),
          new Change("(\"[a-z]+\":-?)[1-9]\\d*", "$1987654"),
          new Change("\"literal\":(?=\\d)(?!.*level)", "$0-"),
          new Change("(\"literal\":)-(?!.*level)", "$1"),
          new Change("(\"back.*\"literal\":)(?=\\d)", "$1-"),
          new Change("(\"back.*\"literal\":)-", "$1"),
          new Change("(\"(learn|t-conflict|t-propagate)\".*[\\[,])(\\d+]})", "$1-$3"),
          new Change("(\"(learn|t-conflict|t-propagate)\".*[\\[,])-(\\d+]})", "$1$3"),
          new Change("(\"learn\".*),-?\\d+]", "$1]"),
          new Change("(\"level\":)\\d+", "$1987654"));

  static Stream<String> alterations() {
    return sample("alterations.txt").lines().skip(1);
  }

  @ParameterizedTest
  @MethodSource("alterations")
  void aBrokenSideConditionIsNamedAtItsLine(String row) {
    String[] cells = row.split(" \\| ", -1);
    Rejection rejection = rejection(altered(cells[0], cells[1]));
    assertThat(rejection).hasMessageContaining(cells[2]);
    assertThat(rejection.line()).isEqualTo(lineOf(cells[0]));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[-2,-3] | [-2,-3,-4] | ''",
        "[5,-7] | [5] | [5,-7]",
        "[-3,-2] | [-3,-5] | [-3,-2]",
        "\"operator\":\"=>\" | \"operator\":\"xor\" | \"rewrite\"",
        "\"arrays\":[15,16] | \"arrays\":[15,15] | \"t-learn\""
      })
  void anotherSolverRefutesExactlyTheLemmaThatBecameInvalid(String text, String other, String at) {
    String trace = altered(text, other);
    assertThat(Replays.unconfirmed(trace))
        .isEqualTo(at.isEmpty() ? List.of() : List.of(lineOf(at)));
  }

  @Test
  void everyLineOfARealTraceIsRejectedWhenItIsChanged() {
    Set<Change> applied = new HashSet<>();
    String generated = Replays.trace(LAB, new CombinationGenerator(4, 1, 4).problem(3, LAB));
    for (String trace : List.of(EVERY_RULE, sample("version-1.jsonl"), generated)) {
      List<String> lines = trace.lines().toList();
      for (int i = 1; i < lines.size(); i++) {
        for (Change change : CHANGES) {
          List<String> changed = new ArrayList<>(lines.subList(0, i));
          changed.add(lines.get(i).replaceFirst(change.pattern(), change.replacement()));
          if (!changed.get(i).equals(lines.get(i)) && !isAnotherSort(changed.get(i))) {
            applied.add(change);
            assertThat(rejection(String.join("\n", changed)))
                .as(changed.get(i))
                .hasMessageStartingWith("line " + (i + 1) + ": \"");
          }
        }
      }
    }
    assertThat(applied).containsAll(CHANGES);
  }

  /** Without its parameters an array sort is merely another sort, until it is used. */
  private static boolean isAnotherSort(String line) {
    return line.endsWith("\"name\":\"Array\"}");
  }

  private static String altered(String text, String other) {
    int at = EVERY_RULE.indexOf(text);
    return EVERY_RULE.substring(0, at) + other + EVERY_RULE.substring(at + text.length());
  }

  private static int lineOf(String text) {
    return (int) EVERY_RULE.substring(0, EVERY_RULE.indexOf(text) + 1).lines().count();
  }
}
