package dev.entente.cli;

import dev.entente.api.EntenteException;
import dev.entente.cli.commands.SolveCommand;
import dev.entente.cli.commands.Subcommand;
import dev.entente.cli.console.Console;
import dev.entente.cli.console.ExitStatus;
import dev.entente.cli.console.StandardOutput;
import dev.entente.cli.flags.CommonArguments;
import dev.entente.cli.flags.Z3Arguments;
import dev.entente.cli.server.Installation;
import dev.entente.cli.server.Resumption;
import dev.entente.solver.limits.HeapWatch;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.util.List;

/** The entry point of the {@code entente} command. */
public final class Main {
  private Main() {}

  /** Runs the command, and ends the process with its status. */
  public static void main(String[] arguments) {
    configureGuice();
    HeapWatch.start();
    // Unlike System.out, a plain stream tells when the other end of a pipe has closed.
    Console console =
        new Console(
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err));
    if (Boolean.getBoolean("entente.server.auto")) {
      Installation.startServerOnDemand();
    }
    System.exit(run(List.of(arguments), console));
  }

  /** Turns off Guice's generated code, which slows start-up and draws a warning from JDK 24 on. */
  public static void configureGuice() {
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.setProperty("guice_include_stack_traces", "OFF");
  }

  static int run(List<String> arguments, Console console) {
    StandardOutput out = new StandardOutput(console.out());
    Console watched = console.with(console.in(), out, console.err());
    String written = System.getProperty("entente.written");
    int status =
        written == null
            ? dispatch(arguments, watched)
            : Resumption.run(Main::dispatch, arguments, watched, written);
    String failure = out.failureToReport();
    if (failure == null) {
      return status;
    }
    console.printError("cannot write the output: " + failure);
    return ExitStatus.ERROR;
  }

  /**
   * Runs another program that is made of subcommands, with the shared flags, the help and the error
   * messages of {@code entente}. It gives the exit status.
   *
   * @param program the name that the help shows
   */
  public static int run(
      String program, List<Subcommand> subcommands, List<String> arguments, Console console) {
    try {
      return FullCommandLine.run(program, subcommands, arguments, console);
    } catch (Throwable failure) {
      return report(failure, console);
    }
  }

  private static int dispatch(List<String> given, Console console) {
    try {
      List<String> arguments = Z3Arguments.translate(given, console.caller().name());
      CommonArguments plain = CommonArguments.ofPlainArguments(arguments);
      return plain != null
          ? SolveCommand.run(plain, console)
          : FullCommandLine.run(arguments, console);
    } catch (Throwable failure) {
      return report(failure, console);
    }
  }

  private static int report(Throwable failure, Console console) {
    if (failure instanceof EntenteException) {
      console.printError(failure.getMessage());
      return ExitStatus.USAGE;
    }
    console.printError(
        failure instanceof OutOfMemoryError ? "out of memory" : "internal error: " + failure);
    return ExitStatus.ERROR;
  }
}
