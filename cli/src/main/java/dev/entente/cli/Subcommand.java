package dev.entente.cli;

/**
 * What {@code entente NAME} does. An implementation declares its name and its own arguments with
 * picocli's annotations, and is listed in {@link FullCommandLine}.
 */
interface Subcommand {
  /**
   * Does the work, and gives the exit status.
   *
   * @param request the flags that all subcommands share
   */
  int run(Request request, Console console);
}
