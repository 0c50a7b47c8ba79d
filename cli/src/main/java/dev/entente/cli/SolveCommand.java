package dev.entente.cli;

import dev.entente.api.EntenteException;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.script.ScriptRunner;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;

/** What {@code entente} does without a subcommand: it runs a script. */
final class SolveCommand {
  /** The version of the format that {@code --stats} writes. */
  private static final int STATISTICS_FORMAT = 1;

  private SolveCommand() {}

  static int run(Request request, Console console) {
    if (request.file().equals(Request.STANDARD_INPUT)) {
      return status(runScript(console.in(), request, console));
    }
    try (InputStream script = open(new File(request.file()))) {
      ScriptRunner.Summary summary = runScript(script, request, console);
      if (summary.commands() == 0 && summary.errors() == 0) {
        console
            .outWriter()
            .println("(error \"line 1 column 1: the file is empty: it has no command\")");
        return ExitStatus.ERROR;
      }
      return status(summary);
    } catch (IOException failure) {
      throw new EntenteException(
          "cannot read " + request.file() + ": " + failure.getMessage(), failure);
    }
  }

  private static InputStream open(File file) throws IOException {
    try {
      return new FileInputStream(file);
    } catch (FileNotFoundException failure) {
      String cause = file.isDirectory() ? "it is a directory" : "permission denied";
      throw new IOException(file.exists() ? cause : "no such file", failure);
    }
  }

  private static int status(ScriptRunner.Summary summary) {
    return summary.errors() == 0 ? ExitStatus.OK : ExitStatus.ERROR;
  }

  private static ScriptRunner.Summary runScript(
      InputStream script, Request request, Console console) {
    SolverFactory factory = request.newFactory();
    ScriptRunner runner = new ScriptRunner(factory, request.options());
    if (request.has(Flag.IGNORE_UNKNOWN_OPTIONS)) {
      runner.ignoreUnknownOptions();
    }
    if (request.has(Flag.ALLOW_OUTPUT_FILES)) {
      runner.allowOutputFiles();
    }
    ScriptRunner.Summary summary = runner.run(script, console.out(), console.err());
    if (request.has(Flag.STATS)) {
      console.errWriter().println(json(summary.statistics()));
    }
    return summary;
  }

  static String json(Map<String, Long> counters) {
    StringBuilder json = new StringBuilder("{\"format-version\": ").append(STATISTICS_FORMAT);
    for (Map.Entry<String, Long> counter : counters.entrySet()) {
      json.append(", \"");
      for (char c : counter.getKey().toCharArray()) {
        json.append(c < ' ' || c == '"' || c == '\\' ? String.format("\\u%04x", (int) c) : c);
      }
      json.append("\": ").append(counter.getValue());
    }
    return json.append('}').toString();
  }
}
