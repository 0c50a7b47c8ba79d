package dev.entente.cli.server;

import dev.entente.cli.console.Console;
import java.util.List;

/** The {@code entente} command, which the server runs just as a process of its own would. */
public interface Program {
  /** Gives the exit status. */
  int run(List<String> arguments, Console console);
}
