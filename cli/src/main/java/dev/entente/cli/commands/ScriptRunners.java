package dev.entente.cli.commands;

import dev.entente.cli.flags.CommonArguments;
import dev.entente.cli.flags.Flag;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.script.ScriptRunner;
import dev.entente.z3.dialect.Z3Dialect;
import java.time.Duration;
import java.util.Map;
import java.util.StringJoiner;

/** Sets up a script runner as the flags say. */
final class ScriptRunners {
  private ScriptRunners() {}

  static ScriptRunner of(SolverFactory factory, CommonArguments common) {
    ScriptRunner runner = new ScriptRunner(factory, common.options());
    if (common.has(Flag.IGNORE_UNKNOWN_OPTIONS)) {
      runner.ignoreUnknownOptions();
    }
    if (common.has(Flag.ALLOW_OUTPUT_FILES)) {
      runner.allowOutputFiles();
    }
    if (common.has(Flag.DIALECT)) {
      runner.extendWith(new Z3Dialect());
    }
    for (Map.Entry<String, String> option : common.scriptOptions().entrySet()) {
      runner.presetOption(option.getKey(), option.getValue());
    }
    if (common.totalTimeMs() > 0) {
      runner.limitTotalTime(Duration.ofMillis(common.totalTimeMs()));
    }
    return runner;
  }

  /** The counters as Z3's {@code -st} prints its own: a list with one keyword on each line. */
  static String statisticsList(ScriptRunner.Summary summary) {
    StringJoiner list = new StringJoiner("\n ", "(", ")");
    for (Map.Entry<String, Long> counter : summary.statistics().entrySet()) {
      list.add(":" + counter.getKey() + " " + counter.getValue());
    }
    return list.toString();
  }
}
