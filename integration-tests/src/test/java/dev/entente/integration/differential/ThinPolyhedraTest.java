package dev.entente.integration.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.solver.SolverFactory;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small integer problems on which plain branching runs away are decided with little work. */
class ThinPolyhedraTest {
  private static final SolverFactory FACTORY = SolverFactory.discover();
  private static final String EXPECT = "; EXPECT: ";

  @ParameterizedTest
  @CsvSource({
    "byte-split, 1000",
    "dense-congruences, 300000",
    "divmod-pair, 1000000",
    "popped-divmod, 3000000",
    "huge-coefficients, 100000000"
  })
  void aScriptGetsItsAnswersWithinAWorkLimit(String name, String work) throws IOException {
    try (InputStream file = getClass().getResourceAsStream(name + ".smt2")) {
      String script = new String(file.readAllBytes(), StandardCharsets.UTF_8);
      Run run = new Run(script, Map.of("work-limit", work), FACTORY);
      List<String> expected = script.lines().filter(line -> line.startsWith(EXPECT)).toList();
      assertThat(expected).isNotEmpty();
      expected.forEach(line -> assertThat(EXPECT + run.nextResponse()).isEqualTo(line));
    }
  }

  @Test
  void generatedDivisionProblemsAreDecided() {
    for (int seed = 0; seed < 40; seed++) {
      List<Expr> assertions = new DivisionProblems(new Dice(seed)).assertions();
      Run run =
          new Run(DivisionProblems.script(assertions), Map.of("work-limit", "10000000"), FACTORY);
      assertThat(run.nextResponse()).as("seed %d", seed).isIn("sat", "unsat");
    }
  }
}
