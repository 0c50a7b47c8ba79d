package dev.entente.cli.lab;

import dev.entente.cli.commands.Subcommand;
import dev.entente.cli.console.Console;
import dev.entente.cli.flags.CommonArguments;
import dev.entente.lab.Lab;
import dev.entente.lab.compare.Comparison;
import dev.entente.lab.compare.Configuration;
import dev.entente.solver.SolverOptions;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/** {@code entente lab compare}: runs files under several configurations. See {@link Comparison}. */
@CommandLine.Command(
    name = "compare",
    description =
        "Run files under several configurations, and write a CSV table and an HTML report.",
    footer = ComparisonArguments.FOOTER)
final class CompareCommand implements Subcommand {
  private static final List<String> USUAL =
      List.of("no", "dtc-strategy1", "dtc-strategy1 deduction=none", "dtc");

  @CommandLine.Mixin private final ComparisonArguments comparison = new ComparisonArguments();

  @CommandLine.Option(
      names = "--config",
      paramLabel = "WORDS",
      description =
          "A configuration: a combination and KEY=VALUE options, as in 'dtc-strategy1 deduction=none'. May be repeated. By default: no, dtc-strategy1 with and without deduction, and dtc.")
  private List<String> words = new ArrayList<>();

  @Override
  public int run(CommonArguments common, Console console) {
    Lab lab = comparison.limited(LabCommand.lab(common));
    List<String> chosen = words;
    if (chosen.isEmpty()) {
      chosen =
          lab.options().get(SolverOptions.COMBINATION).isEmpty()
              ? USUAL
              : List.of(lab.options().get(SolverOptions.COMBINATION));
    }
    return comparison.run(
        chosen.stream().map(text -> Configuration.of(text, lab)).toList(), console);
  }
}
