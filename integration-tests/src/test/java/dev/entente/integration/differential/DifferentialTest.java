package dev.entente.integration.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.integration.proofs.ProofChecker;
import dev.entente.solver.SolverFactory;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Compares Entente with SMTInterpol on generated scripts. */
class DifferentialTest {
  private static final List<Logic> ARITHMETIC = List.of(Logic.QF_IDL, Logic.QF_RDL, Logic.QF_LRA);

  @Test
  void generatedCasesAgreeWithTheOracleAndReachTheTheories() {
    Tally tally = new Campaign(Logic.traceable(), Map.of()).run(0, 280, SmtInterpol::new);
    assertThat(tally.satPercent()).isGreaterThanOrEqualTo(30);
    assertThat(tally.unsatPercent()).isGreaterThanOrEqualTo(30);
    assertThat(tally.conflictPercent()).isGreaterThanOrEqualTo(50);
    assertThat(tally.proofs().get(ProofChecker.Verdict.VALID)).isGreaterThanOrEqualTo(100);
    assertThat(tally.equalityPercent()).isGreaterThanOrEqualTo(25);
    assertThat(tally.undecidedPercent()).isLessThan(5);
    assertThat(tally.interpolated()).isGreaterThanOrEqualTo(50);
  }

  @Test
  void casesWithABridgingPluginAndTheExampleCombinationAgreeWithTheOracle() {
    Tally tally =
        new Campaign(Logic.traceable(), Map.of()).withPlugins(100).run(3000, 42, SmtInterpol::new);
    assertThat(tally.satPercent()).isGreaterThanOrEqualTo(20);
    assertThat(tally.unsatPercent()).isGreaterThanOrEqualTo(10);
  }

  @Test
  void optimaOfEveryKindAreConfirmedByTheOracle() {
    Campaign campaign = new Campaign(Logic.traceable(), Map.of()).withObjectives(100);
    assertThat(campaign.run(4000, 56, SmtInterpol::new).satPercent()).isGreaterThanOrEqualTo(40);
    assertThat(campaign.rows())
        .contains(
            "optimum attained", "optimum approached", "optimum unbounded", "optimum by cores");
  }

  @Test
  void structuredProblemsAgreeWithTheOracleAndHaveBothAnswers() {
    Campaign campaign = new Campaign(Logic.traceable(), Map.of()).withStructure(100);
    Tally tally = campaign.run(5000, 28, SmtInterpol::new);
    assertThat(campaign.rows()).contains("structured");
    assertThat(tally.satPercent()).isGreaterThanOrEqualTo(20);
    assertThat(tally.unsatPercent()).isGreaterThanOrEqualTo(20);
  }

  @Test
  void eachEngineAndTheirAlternationAgreeWithTheOracle() {
    Tally alone =
        new Campaign(ARITHMETIC, Map.of("engine", "gdpll")).run(1000, 60, SmtInterpol::new);
    Map<String, String> shortTurns = Map.of("engine", "auto", "auto.first-turn", "20");
    Tally alternating = new Campaign(ARITHMETIC, shortTurns).run(2000, 60, SmtInterpol::new);

    assertThat(alone.conflictPercent()).isGreaterThanOrEqualTo(50);
    assertThat(alternating.assisted()).isBetween(2, 58);
  }

  @Test
  void aCaseIsDisputedIfTheOracleGivesTheOtherAnswer() {
    Problem problem = Generator.generate(0, Logic.QF_UF, SolverFactory.discover(), Map.of());
    Oracle contrary =
        formulas -> new SmtInterpol().decide(formulas) == Answer.SAT ? Answer.UNSAT : Answer.SAT;

    assertThat(new Trial(problem, SolverFactory.discover(), contrary).isDisputed()).isTrue();
  }
}
