package dev.entente.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.option.Options;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.script.ScriptRunner;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;

class WarmUpTest {
  /** A script that is refused warms up nothing but the reader. */
  @Test
  void everyLogicsScriptsAreReadAndChecked() {
    ScriptRunner runner =
        new ScriptRunner(SolverFactory.discover(), Options.DEFAULTS.with("work-limit", "1000"));
    for (int round = 0; round < 3; round++) {
      for (String script : WarmUp.scripts(round)) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        runner.run(new ByteArrayInputStream(script.getBytes(UTF_8)), out, out);
        assertThat(out.toString(UTF_8).lines())
            .containsAnyOf("sat", "unsat", "unknown")
            .noneMatch(line -> line.startsWith("(error") && !line.contains("model"));
      }
    }
  }
}
