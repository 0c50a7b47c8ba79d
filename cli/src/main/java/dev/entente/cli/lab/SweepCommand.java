package dev.entente.cli.lab;

import dev.entente.api.option.Options;
import dev.entente.cli.commands.Subcommand;
import dev.entente.lab.Lab;
import dev.entente.lab.experiment.Experiment;
import picocli.CommandLine;

/** {@code entente lab sweep}: compares configurations on generated problems of growing size. */
@CommandLine.Command(
    name = "sweep",
    description =
        "Run generated problems under several configurations, and plot the counts against each parameter.",
    footer = {GeneratorArguments.FOOTER, ExperimentCommand.FOOTER})
final class SweepCommand extends ExperimentCommand {
  @CommandLine.Mixin private final GeneratorArguments problems = new GeneratorArguments();
  @CommandLine.Mixin private final ConfigurationArguments chosen = new ConfigurationArguments();

  @CommandLine.Option(
      names = "--seeds",
      paramLabel = "N",
      description =
          "How many problems for each combination of values, with seeds counting up from --seed; by default 5.")
  private int seeds = 5;

  SweepCommand() {
    this(new LocalBackend());
  }

  SweepCommand(Backend backend) {
    super(backend);
  }

  @Override
  Experiment experiment(Lab lab) {
    Subcommand.requirePositive("--seeds", seeds);
    return new Experiment(
        problems.sources(lab.options().get(Options.SEED), seeds), chosen.configurations(lab));
  }
}
