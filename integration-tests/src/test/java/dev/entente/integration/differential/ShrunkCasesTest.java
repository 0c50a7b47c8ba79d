package dev.entente.integration.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.solver.SolverFactory;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The smallest scripts that show faults which generated cases can reach. */
class ShrunkCasesTest {
  @Test
  void theContractLetsAnArrayLemmaKnowThatAnIndexDiffersFromItsSuccessor() {
    String script =
        """
        (declare-const a (Array Int Int))
        (declare-const i Int)
        (assert (= (store a (+ i 1) i) (store a i i)))
        (assert (distinct a (store a i i)))
        (check-sat)
        """;
    Run run = new Run(script, Map.of("check-contracts", "true"), SolverFactory.discover());
    assertThat(run.nextResponse()).isEqualTo("unsat");
  }

  @Test
  void theContractReadsTheWitnessOfAnArrayDisequalityFromTheModel() {
    String script =
        """
        (declare-const a (Array Real Bool))
        (declare-const i Int)
        (declare-const b Bool)
        (declare-const r Real)
        (assert (select a (to_real i)))
        (assert (=> b (= (store a r true) a)))
        (check-sat)
        """;
    Run run = new Run(script, Map.of("check-contracts", "true"), SolverFactory.discover());
    assertThat(run.nextResponse()).isEqualTo("sat");
  }
}
