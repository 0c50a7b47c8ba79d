package dev.entente.cli.lab;

import dev.entente.lab.Lab;
import dev.entente.lab.experiment.Configuration;
import dev.entente.solver.SolverOptions;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/** The flag {@code --config}, with which {@code compare} and {@code sweep} take configurations. */
final class ConfigurationArguments {
  private static final List<String> USUAL =
      List.of("no", "dtc-strategy1", "dtc-strategy1 deduction=none", "dtc");

  @CommandLine.Option(
      names = "--config",
      paramLabel = "WORDS",
      description =
          "A configuration: a combination and KEY=VALUE options, as in 'dtc-strategy1 deduction=none'. May be repeated. By default: no, dtc-strategy1 with and without deduction, and dtc.")
  private List<String> words = new ArrayList<>();

  /**
   * The configurations, which leave formulas as written unless the user's options say otherwise.
   */
  List<Configuration> configurations(Lab users) {
    Lab lab = Lab.asWritten(users.factory(), users.options());
    String combination = lab.options().get(SolverOptions.COMBINATION);
    List<String> chosen =
        !words.isEmpty() ? words : combination.isEmpty() ? USUAL : List.of(combination);
    return chosen.stream().map(text -> Configuration.of(text, lab)).toList();
  }
}
