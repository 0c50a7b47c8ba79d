package dev.entente.cli.lab;

import dev.entente.cli.commands.Subcommand;
import dev.entente.cli.console.Console;
import dev.entente.cli.console.ExitStatus;
import dev.entente.cli.flags.CommonArguments;
import dev.entente.lab.paper.PaperExamples;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * {@code entente lab paper}: reproduces the examples of Bruttomesso et al. See {@link
 * PaperExamples}.
 */
@CommandLine.Command(
    name = "paper",
    description = "Run the examples of the DTC paper, and show its counts beside ours.")
final class PaperCommand implements Subcommand {
  @CommandLine.Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Also write the examples, and our runs of the paper's figures as SVG.")
  private @Nullable Path folder;

  @Override
  public int run(CommonArguments common, Console console) {
    PaperExamples paper = new PaperExamples(LabCommand.lab(common));
    boolean agrees = paper.print(console.outWriter());
    if (folder != null) {
      paper.save(folder);
    }
    return agrees ? ExitStatus.OK : ExitStatus.ERROR;
  }
}
