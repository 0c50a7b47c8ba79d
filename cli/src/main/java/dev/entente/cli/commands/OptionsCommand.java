package dev.entente.cli.commands;

import dev.entente.api.option.Option;
import dev.entente.cli.console.Console;
import dev.entente.cli.console.ExitStatus;
import dev.entente.cli.flags.CommonArguments;
import java.io.PrintWriter;
import picocli.CommandLine;

/** {@code entente options}: lists the options of the installed components. */
@CommandLine.Command(name = "options", description = "List the options that --set accepts.")
public final class OptionsCommand implements Subcommand {
  @Override
  public int run(CommonArguments common, Console console) {
    PrintWriter out = console.outWriter();
    for (Option<?> option : common.newFactory().options()) {
      out.printf("%s=%s  (%s)%n", option.key(), defaultOf(option), option.range());
      out.println("    " + option.description());
    }
    return ExitStatus.OK;
  }

  private static <T> String defaultOf(Option<T> option) {
    return option.format(option.defaultValue());
  }
}
