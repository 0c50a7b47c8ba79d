package dev.entente.lab.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.lab.Fixtures;
import dev.entente.lab.RunResult;
import dev.entente.lab.experiment.Configuration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FamiliesTest {
  private static final String NO_DEDUCTION = "dtc-strategy1 deduction=none";

  private static RunResult run(Generator generator, long seed, String words) {
    return Configuration.of(words, Fixtures.LAB)
        .lab(Fixtures.LAB.factory())
        .run(Fixtures.problem(generator.script(seed)));
  }

  /** The branches and the deductions on an unsatisfiable problem. */
  private static List<Integer> counts(Family family, int size, String words) {
    RunResult run = run(new ScalableGenerator(family, size, WantedAnswer.UNSAT), 0, words);
    assertThat(run.answer()).hasToString("unsat");
    String prefix = words.equals("no") ? "no" : "dtc";
    return List.of((int) run.count(prefix + "_br"), (int) run.count(prefix + "_ded"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theCountsHaveTheirClosedForms(int n) {
    for (String complete : List.of("no", "dtc-strategy1")) {
      assertThat(counts(Family.CONVEX, n, complete)).containsExactly(1, 2 * n + 1);
      assertThat(counts(Family.NON_CONVEX, n, complete)).containsExactly(n + 1, 2 * n - 1);
    }
    assertThat(counts(Family.CONVEX, n, NO_DEDUCTION)).containsExactly(2 * n + 2, 0);
    assertThat(counts(Family.NON_CONVEX, n, NO_DEDUCTION)).containsExactly(3 * n, 0);
    assertThat(counts(Family.REPEATED, n + 1, NO_DEDUCTION)).containsExactly(3 * (n + 1), 0);
    assertThat(counts(Family.REDUNDANT, n, "no")).containsExactly(1, n);
    assertThat(counts(Family.REDUNDANT, n, "dtc-strategy1")).containsExactly(1, n);
    assertThat(counts(Family.REDUNDANT, n, NO_DEDUCTION)).containsExactly(n + 1, 0);
    assertThat(counts(Family.REDUNDANT, n, NO_DEDUCTION + " minimal-conflicts=false"))
        .containsExactly(2 * n + 1, 0);
    assertThat(counts(Family.REPEATED, n, "no")).containsExactly(n, n * (2 * n + 1));
    assertThat(counts(Family.REPEATED, n, "dtc-strategy1")).containsExactly(n, 2 * n + 1);
  }

  @Test
  void theDefaultCombinationCountsEachCaseThatIsRefutedAndEachEqualityThatIsPassedOn() {
    assertThat(counts(Family.NON_CONVEX, 1, "dtc")).containsExactly(2, 0);
    assertThat(counts(Family.CONVEX, 3, "dtc").get(1)).isGreaterThanOrEqualTo(3);
  }

  @Test
  void listsAndIntegersNeedEachOtherAndTheCombinationsAgree() {
    Set<String> answers = new HashSet<>();
    long deductions = 0;
    for (int seed = 0; seed < 12; seed++) {
      Generator lists = new ListsGenerator(3 + seed / 2, seed % 3, seed % 2 * 4);
      RunResult nelsonOppen = run(lists, seed, "no");
      assertThat(run(lists, seed, "dtc-strategy1").answer()).isEqualTo(nelsonOppen.answer());
      answers.add(nelsonOppen.answer().toString());
      deductions += nelsonOppen.count("no_ded");
    }
    assertThat(answers).containsExactlyInAnyOrder("sat", "unsat");
    assertThat(deductions).isPositive();
  }

  @Test
  void eachProblemHasTheAnswerThatWasAskedFor() {
    List<Family> families =
        List.of(Family.CONVEX, Family.NON_CONVEX, Family.REPEATED, Family.REDUNDANT);
    for (WantedAnswer answer : List.of(WantedAnswer.SAT, WantedAnswer.UNSAT)) {
      for (int seed = 0; seed < 24; seed++) {
        Generator random = new CombinationGenerator(3 + seed / 2, seed % 4, seed % 3 * 9, answer);
        Generator scalable = new ScalableGenerator(families.get(seed % 4), 1 + seed % 3, answer);
        assertThat(run(random, seed, "dtc").answer()).hasToString(answer.toString());
        assertThat(run(scalable, seed, "dtc").answer()).hasToString(answer.toString());
      }
    }
  }

  @Test
  void eachRangeOfAnUnsatisfiableRandomProblemDoublesTheBranches() {
    for (int ranges = 1; ranges <= 4; ranges++) {
      RunResult run = run(new CombinationGenerator(9, ranges, 0, WantedAnswer.UNSAT), ranges, "no");
      assertThat(run.count("no_br")).isEqualTo(1 << ranges);
    }
  }

  @Test
  void rangesRiseByStepsOrByFactors() {
    assertThat(Sweep.numbers("size", "1..3,2,10..21+5,32..200x2"))
        .containsExactly("1", "2", "3", "10", "15", "20", "32", "64", "128");
    for (String wrong : List.of("", "3..1", "0..8x2", "1..8+0", "1-8")) {
      assertThatThrownBy(() -> Sweep.numbers("size", wrong)).hasMessageContaining("--size needs");
    }
  }
}
