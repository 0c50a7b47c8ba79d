package dev.entente.cli;

import dev.entente.api.option.Option;
import java.io.PrintWriter;
import picocli.CommandLine;

/** Lists the options of the installed components. */
@CommandLine.Command(name = "options", description = "List the options that --set accepts.")
final class OptionsCommand implements Subcommand {
  @Override
  public int run(Request request, Console console) {
    PrintWriter out = console.outWriter();
    for (Option<?> option : request.newFactory().options()) {
      out.printf("%s=%s  (%s)%n", option.key(), defaultOf(option), option.range());
      out.println("    " + option.description());
    }
    return ExitStatus.OK;
  }

  private static <T> String defaultOf(Option<T> option) {
    return option.format(option.defaultValue());
  }
}
