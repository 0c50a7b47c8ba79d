package dev.entente.cli.lab;

import dev.entente.lab.Lab;
import dev.entente.lab.experiment.Experiment;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/** {@code entente lab compare}: runs files under several configurations. */
@CommandLine.Command(
    name = "compare",
    description =
        "Run files under several configurations, and write a CSV table and an HTML report.",
    footer = ExperimentCommand.FOOTER)
final class CompareCommand extends ExperimentCommand {
  @CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Scripts, or folders of them.")
  private List<String> paths = new ArrayList<>();

  @CommandLine.Mixin private final ConfigurationArguments chosen = new ConfigurationArguments();

  CompareCommand() {
    this(new LocalBackend());
  }

  CompareCommand(Backend backend) {
    super(backend);
  }

  @Override
  Experiment experiment(Lab lab) {
    return new Experiment(files(paths), chosen.configurations(lab));
  }
}
