package dev.entente.cli.lab;

import dev.entente.cli.commands.ScriptArguments;
import dev.entente.cli.commands.Subcommand;
import dev.entente.cli.console.Console;
import dev.entente.cli.console.ExitStatus;
import dev.entente.cli.flags.CommonArguments;
import dev.entente.lab.Lab;
import dev.entente.lab.purify.PureParts;
import picocli.CommandLine;

/**
 * {@code entente lab purify}: shows the atoms of each theory, and the terms that theories share.
 * See {@link PureParts}.
 */
@CommandLine.Command(
    name = "purify",
    description = "Show the pure parts of a problem, and its interface variables.")
final class PurifyCommand implements Subcommand {
  @CommandLine.Mixin private final ScriptArguments input = new ScriptArguments();

  @Override
  public int run(CommonArguments common, Console console) {
    Lab lab = LabCommand.lab(common);
    new PureParts(lab, input.read(lab)).print(console.outWriter());
    return ExitStatus.OK;
  }
}
