package dev.entente.cli;

import dev.entente.lab.Disk;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.lab.Script;
import java.nio.file.Path;
import picocli.CommandLine;

/** The arguments of an experiment on one check of one script. */
final class LabInput {
  @CommandLine.Parameters(paramLabel = "FILE", description = "The script.")
  private Path file = Path.of("");

  @CommandLine.Option(
      names = "--check",
      paramLabel = "N",
      description = "Which check-sat of the script to take; by default the first.")
  private int check = 1;

  Problem read(Lab lab) {
    return read(open(lab));
  }

  Script open(Lab lab) {
    LabCommand.requirePositive("--check", check);
    return new Script(file.toString(), Disk.load(file), lab);
  }

  Problem read(Script script) {
    return script.check(check);
  }
}
