package dev.entente.cli.lab;

import dev.entente.cli.commands.Subcommand;
import dev.entente.cli.console.Console;
import dev.entente.cli.flags.CommonArguments;
import dev.entente.lab.Lab;
import dev.entente.lab.compare.Ablation;
import picocli.CommandLine;

/**
 * {@code entente lab ablate}: measures each technique by switching it off. See {@link Ablation}.
 */
@CommandLine.Command(
    name = "ablate",
    description =
        "Run files with each integration technique off in turn, and write a CSV table and an HTML report.",
    footer = ComparisonArguments.FOOTER)
final class AblateCommand implements Subcommand {
  @CommandLine.Mixin private final ComparisonArguments comparison = new ComparisonArguments();

  @Override
  public int run(CommonArguments common, Console console) {
    Lab lab = comparison.limited(new Lab(common.newFactory(), common.options()));
    return comparison.run(Ablation.configurations(lab), console);
  }
}
