package dev.entente.cli.commands;

import dev.entente.api.EntenteException;
import dev.entente.cli.console.Console;
import dev.entente.cli.flags.CommonArguments;

/**
 * A subcommand, {@code entente NAME}. An implementation declares its name and its own arguments
 * with picocli's annotations, and is listed in {@code FullCommandLine} or {@code LabCommand}.
 */
public interface Subcommand {
  /**
   * Does the work, and gives the exit status.
   *
   * @param common the flags that all subcommands share
   */
  int run(CommonArguments common, Console console);

  /** Refuses a flag's value that is zero or negative. */
  static void requirePositive(String flag, long value) {
    if (value < 1) {
      throw new EntenteException(flag + " needs a positive number, not " + value);
    }
  }
}
