package dev.entente.cli;

import dev.entente.lab.Lab;
import dev.entente.lab.PureParts;
import picocli.CommandLine;

/** See {@link PureParts}. */
@CommandLine.Command(
    name = "purify",
    description = "Show the pure parts of a problem, and its interface variables.")
final class LabPurifyCommand implements Subcommand {
  @CommandLine.Mixin private final LabInput input = new LabInput();

  @Override
  public int run(Request request, Console console) {
    Lab lab = LabCommand.lab(request);
    new PureParts(lab, input.read(lab)).print(console.outWriter());
    return ExitStatus.OK;
  }
}
