package dev.entente.cli;

import dev.entente.api.EntenteException;
import dev.entente.cli.commands.AllSatCommand;
import dev.entente.cli.commands.ModulesCommand;
import dev.entente.cli.commands.OptionsCommand;
import dev.entente.cli.commands.SolveCommand;
import dev.entente.cli.commands.Subcommand;
import dev.entente.cli.console.Console;
import dev.entente.cli.console.ExitStatus;
import dev.entente.cli.console.Logging;
import dev.entente.cli.flags.CommonArguments;
import dev.entente.cli.flags.Flag;
import dev.entente.cli.lab.LabCommand;
import dev.entente.cli.server.ServerCommand;
import dev.entente.solver.script.ScriptRunner;
import dev.entente.z3.dialect.Z3Dialect;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Parses the command line with picocli, and runs the subcommand that it names. Picocli is slow to
 * load, so {@link Main} comes here only for help, subcommands and wrong arguments.
 */
final class FullCommandLine {
  private FullCommandLine() {}

  private static List<Subcommand> subcommands() {
    return List.of(
        new ModulesCommand(),
        new OptionsCommand(),
        new AllSatCommand(),
        new ServerCommand(Main::run),
        new LabCommand());
  }

  static int run(List<String> arguments, Console console) {
    return run(specification(), subcommands(), arguments, console);
  }

  /** Runs another program, which has only the given subcommands and the shared flags. */
  static int run(
      String program, List<Subcommand> subcommands, List<String> arguments, Console console) {
    CommandSpec spec = CommandSpec.create().name(program);
    spec.usageMessage().customSynopsis(program + " COMMAND [FLAGS]");
    return run(withSharedFlags(spec), subcommands, arguments, console);
  }

  private static int run(
      CommandSpec spec, List<Subcommand> subcommands, List<String> arguments, Console console) {
    CommandLine commandLine = new CommandLine(spec);
    for (Subcommand subcommand : subcommands) {
      commandLine.addSubcommand(subcommand);
    }
    commandLine.setOut(console.outWriter()).setErr(console.errWriter());
    commandLine.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    ParseResult parsed;
    try {
      parsed = commandLine.parseArgs(arguments.toArray(new String[0]));
    } catch (ParameterException mistake) {
      console.printError(mistake.getMessage());
      UnmatchedArgumentException.printSuggestions(mistake, commandLine.getErr());
      commandLine.getErr().println("See '" + spec.name() + " --help'.");
      return ExitStatus.USAGE;
    }
    return execute(parsed, console);
  }

  private static int execute(ParseResult root, Console console) {
    CommonArguments common = new CommonArguments();
    root.matchedPositionalValue(0, List.<String>of()).forEach(common::addFile);
    ParseResult parsed = root;
    while (true) {
      addFlags(parsed, common);
      if (parsed.isVersionHelpRequested()) {
        Logging.configure(0);
        console.outWriter().println(version(common));
        return ExitStatus.OK;
      }
      if (!parsed.hasSubcommand()) {
        break;
      }
      parsed = parsed.subcommand();
    }
    if (CommandLine.printHelpIfRequested(root)) {
      return ExitStatus.OK;
    }
    CommandSpec command = parsed.commandSpec();
    if (command.userObject() instanceof Subcommand subcommand) {
      return subcommand.run(common, console);
    }
    if (command.positionalParameters().isEmpty()) { // Only entente itself takes a script.
      throw new EntenteException("a command is needed; see '" + command.name() + " --help'");
    }
    return SolveCommand.run(common, console);
  }

  /** Z3's clients look for the words "Z3 version". */
  private static String version(CommonArguments common) {
    String own = "Entente " + ScriptRunner.version();
    return common.has(Flag.DIALECT)
        ? "Z3 version " + Z3Dialect.reportedVersion() + " - as a dialect of " + own
        : own;
  }

  private static void addFlags(ParseResult parsed, CommonArguments common) {
    Map<Flag, Iterator<String>> values = new EnumMap<>(Flag.class);
    for (OptionSpec option : parsed.matchedOptions()) {
      Flag flag = Flag.named(option.longestName());
      if (flag != null) {
        Iterator<String> rest =
            values.computeIfAbsent(flag, first -> option.originalStringValues().iterator());
        common.add(flag, flag.takesValue() ? rest.next() : "");
      }
    }
  }

  private static CommandSpec specification() {
    CommandSpec spec = CommandSpec.create().name("entente");
    spec.usageMessage()
        .customSynopsis("entente [FLAGS] [FILE...]", "       entente COMMAND [FLAGS]")
        .description("Runs SMT-LIB 2.7 scripts, and writes their responses to standard output.")
        .sortOptions(false)
        .longOptionsMaxWidth(28)
        .footer("%nExit status: 0, or 1 after an error response, or 2 for bad usage.");
    spec.addPositional(
        PositionalParamSpec.builder()
            .index("0..*")
            .arity("0..*")
            .required(false)
            .type(List.class)
            .auxiliaryTypes(String.class)
            .paramLabel("FILE")
            .description("Scripts, or folders of them; standard input if it is - or left out.")
            .build());
    return withSharedFlags(spec);
  }

  private static CommandSpec withSharedFlags(CommandSpec spec) {
    for (Flag flag : Flag.values()) {
      spec.addOption(
          shared(flag.description(), flag.names())
              .arity(flag.takesValue() ? "1" : "0")
              .type(flag.takesValue() ? String.class : boolean.class)
              .paramLabel(flag.takesValue() ? flag.valueLabel() : "FLAG")
              .hidden(flag.description().isEmpty())
              .build());
    }
    spec.addOption(shared("Show this help.", "-h", "--help").usageHelp(true).build());
    spec.addOption(shared("Show the version.", "--version").versionHelp(true).build());
    return spec;
  }

  private static OptionSpec.Builder shared(String description, String... names) {
    return OptionSpec.builder(names).description(description).scopeType(ScopeType.INHERIT);
  }
}
