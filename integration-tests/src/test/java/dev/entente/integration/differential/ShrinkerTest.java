package dev.entente.integration.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.solver.SolverFactory;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ShrinkerTest {
  @Test
  void aProblemShrinksToTheLeastThatKeepsItsProperty() {
    Problem problem = Generator.generate(1, Logic.QF_AX, SolverFactory.discover(), Map.of());
    Problem shrunk =
        Shrinker.shrink(problem, smaller -> smaller.steps().toString().contains("(store "));
    assertThat(problem.steps()).hasSizeGreaterThan(5);
    assertThat(shrunk.steps()).hasSize(1);
    assertThat(shrunk.steps().get(0).formulas().get(0).parts()).hasSizeLessThan(10);
    assertThat(shrunk.settings()).isEmpty();
  }
}
