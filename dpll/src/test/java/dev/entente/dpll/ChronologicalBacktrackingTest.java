package dev.entente.dpll;

import static dev.entente.api.Literals.negate;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.engine.Engine;
import dev.entente.api.option.Options;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChronologicalBacktrackingTest {
  private static final int BYSTANDERS = 200;

  /** Free variables are decided first, and then a wrong decision leads to a learned unit clause. */
  private static Bench solved(Options options) {
    Bench bench = new Bench(new HiddenClauses(List.of(), new Random(1)), options, null, null);
    IntStream.range(0, BYSTANDERS).forEach(i -> bench.engine.newVariable());
    int forced = bench.engine.newVariable();
    int other = bench.engine.newVariable();
    bench.engine.addClause(forced, other);
    bench.engine.addClause(forced, negate(other));
    assertThat(bench.engine.solve(new int[0], Engine.UNLIMITED)).isEqualTo(Answer.SAT);
    assertThat(bench.engine.isTrue(forced)).isTrue();
    return bench;
  }

  @Test
  void decisionsThatHadNoPartInAConflictAreNotMadeAgain() {
    Bench jumping = solved(Options.DEFAULTS.with(Dpll.LONGEST_BACKJUMP, 1000L));
    assertThat(jumping.counter("dpll.decisions").value()).isEqualTo(2 * BYSTANDERS + 2);
    assertThat(solved(Options.DEFAULTS).counter("dpll.decisions").value())
        .isEqualTo(BYSTANDERS + 2);
  }

  @Test
  void aUnitClauseThatWasImpliedLateOutlivesItsLevel() {
    Bench bench = solved(Options.DEFAULTS);
    int denial = negate(2 * BYSTANDERS);
    assertThat(bench.engine.solve(new int[] {denial}, Engine.UNLIMITED)).isEqualTo(Answer.UNSAT);
    assertThat(bench.engine.failedAssumptions()).containsExactly(denial);
    assertThat(bench.counter("dpll.conflicts").value()).isEqualTo(1);
  }
}
