package dev.entente.cli.commands;

import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.lab.ScriptProblems;
import java.nio.file.Path;
import picocli.CommandLine;

/**
 * The arguments of a subcommand that works on one problem: a script, and the number of a {@code
 * check-sat} in that script.
 */
public final class ScriptArguments {
  @CommandLine.Parameters(paramLabel = "FILE", description = "The script.")
  private Path file = Path.of("");

  @CommandLine.Option(
      names = "--check",
      paramLabel = "N",
      description = "Which check-sat of the script to take; by default the first.")
  private int check = 1;

  public Problem read(Lab lab) {
    return read(open(lab));
  }

  ScriptProblems open(Lab lab) {
    Subcommand.requirePositive("--check", check);
    return ScriptProblems.open(file, lab);
  }

  public Problem read(ScriptProblems script) {
    return script.check(check);
  }
}
