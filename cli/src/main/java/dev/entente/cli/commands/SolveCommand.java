package dev.entente.cli.commands;

import dev.entente.api.EntenteException;
import dev.entente.cli.console.Console;
import dev.entente.cli.console.ExitStatus;
import dev.entente.cli.console.StatisticsJson;
import dev.entente.cli.flags.CommonArguments;
import dev.entente.cli.flags.Flag;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.script.ScriptRunner;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;

/** What {@code entente} does without a subcommand: it runs a script. */
public final class SolveCommand {

  private SolveCommand() {}

  public static int run(CommonArguments common, Console console) {
    String path = common.files().get(0);
    if (common.files().size() == 1 && path.equals(CommonArguments.STANDARD_INPUT)) {
      return status(runScript(console.in(), common.newFactory(), common, console));
    }
    if (common.files().size() > 1 || console.caller().file(path).isDirectory()) {
      return new BatchCommand(common, console).run();
    }
    return runFile(path, common.newFactory(), common, console);
  }

  static int runFile(String path, SolverFactory factory, CommonArguments common, Console console) {
    try (InputStream script = open(console.caller().file(path))) {
      ScriptRunner.Summary summary = runScript(script, factory, common, console);
      if (summary.commands() == 0 && summary.errors() == 0) {
        console
            .outWriter()
            .println("(error \"line 1 column 1: the file is empty: it has no command\")");
        return ExitStatus.ERROR;
      }
      return status(summary);
    } catch (IOException failure) {
      throw new EntenteException("cannot read " + path + ": " + failure.getMessage(), failure);
    }
  }

  private static InputStream open(File file) throws IOException {
    try {
      return new FileInputStream(file);
    } catch (FileNotFoundException failure) {
      throw new IOException(file.exists() ? "permission denied" : "no such file", failure);
    }
  }

  private static int status(ScriptRunner.Summary summary) {
    return summary.errors() == 0 ? ExitStatus.OK : ExitStatus.ERROR;
  }

  private static ScriptRunner.Summary runScript(
      InputStream script, SolverFactory factory, CommonArguments common, Console console) {
    ScriptRunner runner = ScriptRunners.of(factory, common);
    ScriptRunner.Summary summary = runner.run(script, console.out(), console.err());
    if (common.has(Flag.STATISTICS_LIST)) {
      console.outWriter().println(ScriptRunners.statisticsList(summary));
    }
    if (common.has(Flag.STATS)) {
      console.errWriter().println(StatisticsJson.of(summary.statistics()));
    }
    return summary;
  }
}
