package dev.entente.lab.paper;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.combination.common.DeductionPower;
import dev.entente.combination.dtc.DtcOptions;
import dev.entente.lab.Fixtures;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaperExamplesTest {
  @Test
  void ourRunsHaveThePapersCounts() {
    String text =
        Fixtures.printed(out -> assertThat(new PaperExamples(Fixtures.LAB).print(out)).isTrue());
    assertThat(Fixtures.rows(text))
        .contains(
            "Figure 2, NO deduces v0 = v1, v3 = v4, v2 = v5 v0 = v1, v3 = v4, v2 = v5",
            "Figure 5, DTC deduces v0 = v1, v3 = v4, v2 = v5 v0 = v1, v3 = v4, v2 = v5",
            "Figure 3, NO no_br 3 3 3",
            "Figure 3, NO no_ded 3 3 4",
            "Figure 6, DTC, complete deduction dtc_br 3 3 3",
            "Figure 7, DTC, no deduction dtc_br 6 6 7",
            "Figure 7, DTC, no deduction dtc_ded 0 0 0");
  }

  @Test
  void anotherStrategyIsSeenToDiffer() {
    PaperExamples paper = new PaperExamples(Fixtures.LAB.with(DtcOptions.SELECTED_VALUE, true));
    assertThat(Fixtures.printed(out -> assertThat(paper.print(out)).isFalse()))
        .contains("SOME RUNS DIFFER");
  }

  @Test
  void transitivityIsNotCounted() {
    Problem cycle = Fixtures.problem(Fixtures.CYCLE);
    assertThat(Fixtures.LAB.combining(Lab.NO, DeductionPower.COMPLETE).run(cycle).statistics())
        .containsEntry("no_ded", 2L)
        .containsEntry("no_br", 1L);
    assertThat(
            Fixtures.LAB.combining(Lab.STRATEGY_1, DeductionPower.NONE).run(cycle).count("dtc_br"))
        .isEqualTo(3);
  }

  @Test
  void thePicturesOfTheManualAreTodaysRuns(@TempDir Path folder) throws IOException {
    new PaperExamples(Fixtures.LAB).save(folder);
    for (String name : List.of("figure-3.svg", "figure-6.svg", "figure-7.svg")) {
      assertThat(withoutTips(Path.of("../docs/pictures", name)))
          .as("entente lab paper --out makes it anew")
          .isEqualTo(withoutTips(folder.resolve(name)));
    }
  }

  /** The tips list the premises that a theory happens to give. */
  private static String withoutTips(Path picture) throws IOException {
    return Files.readString(picture).replaceAll("<title>.*?</title>", "");
  }
}
