package dev.entente.cli.lab;

import dev.entente.api.EntenteException;
import dev.entente.cli.commands.ScriptArguments;
import dev.entente.cli.commands.Subcommand;
import dev.entente.cli.console.Console;
import dev.entente.cli.console.ExitStatus;
import dev.entente.cli.flags.CommonArguments;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.lab.trace.Traces;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;

/**
 * {@code entente lab trace}: solves a problem, and writes each step of the search. See {@link
 * Traces}.
 */
@CommandLine.Command(
    name = "trace",
    description = "Write a run as the abstract rules that it applied, to standard output.")
final class TraceCommand implements Subcommand {
  @CommandLine.Mixin private final ScriptArguments input = new ScriptArguments();

  @CommandLine.Option(
      names = "--format",
      paramLabel = "json|text",
      description = "JSON lines, the default, which 'lab replay' checks; or text for people.")
  private String format = "json";

  @Override
  public int run(CommonArguments common, Console console) {
    if (!format.equals("json") && !format.equals("text")) {
      throw new EntenteException("--format needs json or text, not '" + format + "'");
    }
    Lab lab = LabCommand.lab(common);
    Problem problem = input.read(lab);
    try (Writer out =
        new BufferedWriter(new OutputStreamWriter(console.out(), StandardCharsets.UTF_8))) {
      if (format.equals("json")) {
        Traces.writeJson(lab, problem, out);
      } else {
        Traces.writeText(lab, problem, out);
      }
    } catch (IOException closed) {
      return ExitStatus.OK; // Main reports the failure, unless the pipe was closed.
    } catch (UncheckedIOException | EntenteException failure) {
      Throwable cause = failure.getCause();
      cause = cause instanceof UncheckedIOException ? cause.getCause() : cause;
      if (!(cause instanceof IOException)) {
        throw failure;
      }
    }
    return ExitStatus.OK;
  }
}
