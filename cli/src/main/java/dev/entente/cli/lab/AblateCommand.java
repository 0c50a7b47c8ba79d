package dev.entente.cli.lab;

import dev.entente.lab.Lab;
import dev.entente.lab.compare.Ablation;
import dev.entente.lab.experiment.Experiment;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/**
 * {@code entente lab ablate}: measures each technique by switching it off. See {@link Ablation}.
 */
@CommandLine.Command(
    name = "ablate",
    description =
        "Run files with each integration technique off in turn, and write a CSV table and an HTML report.",
    footer = ExperimentCommand.FOOTER)
final class AblateCommand extends ExperimentCommand {
  @CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Scripts, or folders of them.")
  private List<String> paths = new ArrayList<>();

  AblateCommand() {
    this(new LocalBackend());
  }

  AblateCommand(Backend backend) {
    super(backend);
  }

  @Override
  Experiment experiment(Lab lab) {
    return new Experiment(files(paths), Ablation.configurations(lab));
  }
}
