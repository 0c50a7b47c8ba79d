package dev.entente.integration.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.solver.SolverFactory;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Compares Entente with SMTInterpol on generated scripts. */
class DifferentialTest {
  private final SolverFactory factory = SolverFactory.discover();

  @Test
  @DisabledIfSystemProperty(named = "campaign.cases", matches = ".+")
  void generatedCasesAgreeWithTheOracleAndReachTheTheories() {
    Tally tally = new Campaign(0, 280, List.of(Logic.values()), Map.of()).run(factory);
    assertThat(tally.satPercent()).isGreaterThanOrEqualTo(30);
    assertThat(tally.unsatPercent()).isGreaterThanOrEqualTo(30);
    assertThat(tally.conflictPercent()).isGreaterThanOrEqualTo(50);
    assertThat(tally.equalityPercent()).isGreaterThanOrEqualTo(25);
    assertThat(tally.undecidedPercent()).isLessThan(3);
  }

  @Test
  @DisabledIfSystemProperty(named = "campaign.cases", matches = ".+")
  void eachEngineAndTheirAlternationAgreeWithTheOracle() {
    List<Logic> logics = List.of(Logic.QF_IDL, Logic.QF_RDL, Logic.QF_LRA);
    Tally alone = new Campaign(1000, 60, logics, Map.of("engine", "gdpll")).run(factory);
    Map<String, String> shortTurns = Map.of("engine", "auto", "auto.first-turn", "20");
    Tally alternating = new Campaign(2000, 60, logics, shortTurns).run(factory);

    assertThat(alone.conflictPercent()).isGreaterThanOrEqualTo(50);
    assertThat(alternating.assisted()).isBetween(2, 58);
  }

  @Test
  @EnabledIfSystemProperty(named = "campaign.cases", matches = ".+")
  void aCampaignAgreesWithTheOracle() {
    assertThat(Campaign.fromSystemProperties().run(factory).undecidedPercent()).isLessThan(100);
  }
}
