package dev.entente.cli.commands;

import dev.entente.api.Component;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.Trait;
import dev.entente.cli.console.Console;
import dev.entente.cli.console.ExitStatus;
import dev.entente.cli.flags.CommonArguments;
import dev.entente.solver.SolverFactory;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.TreeSet;
import picocli.CommandLine;

/** {@code entente modules}: lists the installed theories, combinations and engines. */
@CommandLine.Command(
    name = "modules",
    description = "List the installed theories, combinations and engines.")
public final class ModulesCommand implements Subcommand {
  @Override
  public int run(CommonArguments common, Console console) {
    SolverFactory factory = common.newFactory();
    PrintWriter out = console.outWriter();
    list(out, "Theories, the preferred first:", factory.theories());
    list(out, "Combinations, the default first:", factory.combinations());
    list(out, "Engines, in the order in which auto gives them turns:", factory.engines());
    return ExitStatus.OK;
  }

  private static void list(PrintWriter out, String title, List<? extends Component> components) {
    out.println(title);
    for (Component component : components) {
      out.printf("  %-14s %s%n", component.name(), component.description());
      if (component instanceof Theory theory) {
        out.printf("  %-14s traits: %s%n", "", traits(theory));
      }
    }
  }

  private static String traits(Theory theory) {
    StringJoiner traits = new StringJoiner(", ").setEmptyValue("none");
    for (Trait trait : new TreeSet<>(theory.traits())) {
      traits.add(trait.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    return traits.toString();
  }
}
