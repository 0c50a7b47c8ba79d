package dev.entente.lab.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class MixtureGeneratorTest {
  private static List<String> clauses(int percent) {
    String script = new MixtureGenerator(10, 500, percent, false).script(3);
    return script.lines().filter(line -> line.startsWith("(assert")).toList();
  }

  private static long generalAtoms(int percent) {
    return Pattern.compile("\\(\\+ ").matcher(String.join("", clauses(percent))).results().count();
  }

  @Test
  void theShareOfGeneralAtomsIsTheOneAskedFor() {
    assertThat(generalAtoms(0)).isZero();
    assertThat(generalAtoms(30)).isBetween(250L, 350L);
    assertThat(generalAtoms(100)).isEqualTo(1000);
  }

  @Test
  void aGreaterShareOnlyReplacesAtomsOfTheSameClauses() {
    List<String> untouched = clauses(30).stream().filter(line -> !line.contains("(+ ")).toList();
    assertThat(untouched).isNotEmpty();
    assertThat(clauses(0)).containsSubsequence(untouched);
  }
}
