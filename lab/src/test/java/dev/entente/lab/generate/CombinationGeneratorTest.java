package dev.entente.lab.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.combination.common.DeductionPower;
import dev.entente.lab.Fixtures;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.lab.RunResult;
import dev.entente.lab.purify.PureParts;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CombinationGeneratorTest {
  private static final Lab NO = Fixtures.LAB.combining(Lab.NO, DeductionPower.COMPLETE);

  @Test
  void aSeedDecidesItsProblem() {
    CombinationGenerator generator = new CombinationGenerator(8, 2, 3);
    assertThat(generator.problem(5, NO)).isEqualTo(generator.problem(5, NO));
    assertThat(generator.problem(5, NO).formulas())
        .isNotEqualTo(generator.problem(6, NO).formulas());
  }

  @Test
  void theInterfaceHasTheSizeAskedFor() {
    for (int size = 3; size < 30; size++) {
      Problem problem = new CombinationGenerator(size, size % 3, 0).problem(size, NO);
      assertThat(new PureParts(NO, problem).interfaceVariables()).hasSize(size);
    }
  }

  @Test
  void onlyRangesMakeNelsonOppenSplit() {
    assertThat(runs(new CombinationGenerator(8, 0, 0))).allMatch(run -> run.count("no_br") == 1);
    assertThat(runs(new CombinationGenerator(8, 2, 0))).anyMatch(run -> run.count("no_br") > 2);
  }

  @Test
  void onlyClausesMakeForSeveralAssignments() {
    assertThat(runs(new CombinationGenerator(8, 1, 0)))
        .allMatch(run -> run.count("assignments") == 1);
    assertThat(runs(new CombinationGenerator(8, 1, 5)))
        .anyMatch(run -> run.count("assignments") > 1);
  }

  @Test
  void bothAnswersOccurAndNoTheoryFindsOneAlone() {
    List<RunResult> runs = runs(new CombinationGenerator(7, 2, 0));
    assertThat(runs).map(RunResult::answer).containsOnly(Answer.SAT, Answer.UNSAT);
    assertThat(runs).allMatch(run -> run.count("no_ded") > 0);
  }

  private static List<RunResult> runs(CombinationGenerator generator) {
    return IntStream.range(0, 30).mapToObj(seed -> NO.run(generator.problem(seed, NO))).toList();
  }
}
