package dev.entente.integration.combination;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Plugin;
import dev.entente.api.term.Sort;
import dev.entente.combination.dtc.DtcPlugin;
import dev.entente.dpll.DpllPlugin;
import dev.entente.solver.SolverFactory;
import dev.entente.theory.euf.EufTheory;
import dev.entente.theory.lia.LiaPlugin;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The default combination says sat only when the theories' models can be joined. */
class AgreementTest {
  private static final SolverFactory WITHOUT_CANDIDATES =
      SolverFactory.of(
          new DpllPlugin(),
          new DtcPlugin(),
          new LiaPlugin(),
          new Plugin() {
            @Override
            protected void configure() {
              addTheory(new Reticent(new EufTheory()));
            }
          });

  private static void refute(SolverFactory factory, String settings, List<Sort> sorts) {
    long equalities = 0;
    for (int seed = 0; seed < 15; seed++) {
      Refutation run = new Refutation(factory, settings, new RandomClauses(seed, sorts, 9));
      run.confirm();
      equalities += run.statistics.getOrDefault("dtc.interface_equalities", 0L);
    }
    assertThat(equalities).isGreaterThan(20);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "combination=dtc",
        "dtc.early-equalities=false dtc.round-size=1",
        "deduction=none"
      })
  void functionsAndIntegersAgreeOnEachModel(String settings) {
    refute(Recording.FACTORY, settings, List.of(Sort.INT));
  }

  @Test
  void threeTheoriesAgreeOnEachModel() {
    refute(
        Recording.FACTORY,
        "merge-theories=false",
        List.of(Sort.INT, Sort.INT, Sort.array(Sort.INT, Sort.INT)));
  }

  @Test
  void aTheoryThatShowsNoModelGetsEveryEqualityDecided() {
    refute(WITHOUT_CANDIDATES, "combination=dtc", List.of(Sort.INT));
  }
}
