package dev.entente.integration.fuzz;

import dev.entente.api.option.Options;
import dev.entente.smtlib.ReadLimits;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.script.ScriptRunner;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs any bytes as a script. No response may report a fault of ours, and every model is checked.
 */
public final class ScriptFuzzer {
  private static final Pattern OUR_FAULT =
      Pattern.compile(
          "^\\(error \"line \\d+ column \\d+: (internal error|out of memory|the (model )?check failed).*",
          Pattern.MULTILINE);

  /** Tight limits keep each run short, and let small inputs reach the refusals. */
  private static final ScriptRunner RUNNER =
      new ScriptRunner(
          SolverFactory.discover(),
          Options.DEFAULTS
              .with(SolverOptions.CHECK_MODEL, true)
              .with(SolverOptions.WORK_LIMIT, 20_000L)
              .with(ReadLimits.DEPTH, 100L)
              .with(ReadLimits.DIGITS, 50L)
              .with(ReadLimits.DISTINCT, 20L)
              .with(ReadLimits.EXPANSION, 2_000L));

  private ScriptFuzzer() {}

  public static void fuzzerTestOneInput(byte[] script) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    RUNNER.run(new ByteArrayInputStream(script), out, out);
    Matcher fault = OUR_FAULT.matcher(out.toString(StandardCharsets.UTF_8));
    if (fault.find()) {
      throw new AssertionError(fault.group());
    }
  }
}
