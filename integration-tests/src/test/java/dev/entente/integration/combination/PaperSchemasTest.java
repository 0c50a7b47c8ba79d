package dev.entente.integration.combination;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.term.Sort;
import dev.entente.solver.SolverFactory;
import dev.entente.theory.euf.EufTheory;
import dev.entente.theory.lia.LiaTheory;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's combinations give the engine only valid clauses, and find only true models. */
class PaperSchemasTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "combination=no",
        "combination=no chain=dl,lia dl.propagation=dense",
        "combination=no no.backjump=false",
        "combination=dtc-strategy1",
        "combination=dtc-strategy1 deduction=partial",
        "combination=dtc-strategy1 deduction=none dtc-strategy1.selected-value=true",
        "combination=dtc-strategy1 dtc-strategy1.pruning=weak"
      })
  void conflictSetsAndDeductionsHoldInTheCombinedTheory(String settings) {
    refute(Recording.FACTORY, settings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"no", "dtc-strategy1"})
  void theoriesThatShowNoModelAreAskedAboutEveryEquality(String combination) {
    refute(
        Demanding.factory(
            Demanding.hidingModels(new LiaTheory()), Demanding.hidingModels(new EufTheory())),
        "combination=" + combination);
  }

  private static void refute(SolverFactory factory, String settings) {
    long branches = 0;
    for (int seed = 0; seed < 8; seed++) {
      Refutation run =
          new Refutation(factory, settings, new RandomClauses(seed, List.of(Sort.INT), 7));
      run.confirm();
      branches += run.statistics.getOrDefault("theory_conflicts", 0L);
    }
    assertThat(branches).isGreaterThan(10);
  }
}
