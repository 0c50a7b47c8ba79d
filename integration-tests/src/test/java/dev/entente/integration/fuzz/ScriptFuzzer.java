package dev.entente.integration.fuzz;

import dev.entente.api.option.Options;
import dev.entente.smtlib.ReadLimits;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.script.ScriptRunner;
import dev.entente.z3.dialect.Z3Dialect;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs any bytes as a script. No response may report a fault of ours, and every model is checked. A
 * script that starts with {@code ;z3} is read in Z3's dialect.
 */
public final class ScriptFuzzer {
  private static final Pattern OUR_FAULT =
      Pattern.compile(
          "^\\(error \"line \\d+ column \\d+: (internal error|out of memory|the (model )?check failed).*",
          Pattern.MULTILINE);

  /** Tight limits keep each run short, and let small inputs reach the refusals. */
  private static final Options OPTIONS =
      Options.DEFAULTS
          .with(SolverOptions.CHECK_MODEL, true)
          .with(SolverOptions.WORK_LIMIT, 20_000L)
          .with(ReadLimits.DEPTH, 100L)
          .with(ReadLimits.DIGITS, 50L)
          .with(ReadLimits.DISTINCT, 20L)
          .with(ReadLimits.EXPANSION, 2_000L);

  private static final SolverFactory FACTORY = SolverFactory.discover();
  private static final ScriptRunner STANDARD = new ScriptRunner(FACTORY, OPTIONS);
  private static final ScriptRunner Z3 =
      new ScriptRunner(FACTORY, OPTIONS).extendWith(new Z3Dialect());

  private ScriptFuzzer() {}

  public static void fuzzerTestOneInput(byte[] script) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    boolean isZ3 = new String(script, StandardCharsets.ISO_8859_1).startsWith(";z3");
    (isZ3 ? Z3 : STANDARD).run(new ByteArrayInputStream(script), out, out);
    Matcher fault = OUR_FAULT.matcher(out.toString(StandardCharsets.UTF_8));
    if (fault.find()) {
      throw new AssertionError(fault.group());
    }
  }
}
