package dev.entente.cli;

import dev.entente.lab.paper.Paper;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** See {@link Paper}. */
@CommandLine.Command(
    name = "paper",
    description = "Run the examples of the DTC paper, and show its counts beside ours.")
final class LabPaperCommand implements Subcommand {
  @CommandLine.Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Also write the examples, and our runs of the paper's figures as SVG.")
  private @Nullable Path folder;

  @Override
  public int run(Request request, Console console) {
    Paper paper = new Paper(LabCommand.lab(request));
    boolean agrees = paper.print(console.outWriter());
    if (folder != null) {
      paper.save(folder);
    }
    return agrees ? ExitStatus.OK : ExitStatus.ERROR;
  }
}
