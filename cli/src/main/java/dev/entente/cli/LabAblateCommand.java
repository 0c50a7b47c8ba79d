package dev.entente.cli;

import dev.entente.lab.Lab;
import dev.entente.lab.compare.Ablation;
import picocli.CommandLine;

/** See {@link Ablation}. */
@CommandLine.Command(
    name = "ablate",
    description =
        "Run files with each integration technique off in turn, and write a CSV table and an HTML report.",
    footer = LabComparison.FOOTER)
final class LabAblateCommand implements Subcommand {
  @CommandLine.Mixin private final LabComparison comparison = new LabComparison();

  @Override
  public int run(Request request, Console console) {
    Lab lab = comparison.limited(new Lab(request.newFactory(), request.options()));
    return comparison.run(Ablation.configurations(lab), console);
  }
}
