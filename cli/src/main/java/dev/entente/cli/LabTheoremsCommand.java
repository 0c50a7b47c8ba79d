package dev.entente.cli;

import dev.entente.api.option.Options;
import dev.entente.lab.Disk;
import dev.entente.lab.Generator;
import dev.entente.lab.Lab;
import dev.entente.lab.Progress;
import dev.entente.lab.Script;
import dev.entente.lab.theorems.Theorems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/** See {@link Theorems}. */
@CommandLine.Command(
    name = "theorems",
    description = "Check the paper's Theorems 1 and 2 on given or generated conjunctions.",
    footer = "%nThe exit status is 1 unless every claim was found to hold.")
final class LabTheoremsCommand implements Subcommand {
  @CommandLine.Parameters(
      arity = "0..*",
      paramLabel = "FILE",
      description =
          "Scripts that assert conjunctions of literals, or folders of them. Without any, conjunctions are generated.")
  private List<Path> paths = new ArrayList<>();

  @CommandLine.Option(
      names = "--count",
      paramLabel = "N",
      description =
          "How many to generate, with seeds counting up from --seed; by default 200. Every other one is convex.")
  private int count = 200;

  @CommandLine.Option(
      names = "--details",
      description = "Show the counts of each generated conjunction, as for files.")
  private boolean details;

  @Override
  public int run(Request request, Console console) {
    LabCommand.requirePositive("--count", count);
    Lab lab = LabCommand.lab(request);
    Theorems theorems = new Theorems(lab);
    Progress progress = LabCommand.progress(console);
    List<Path> scripts = LabCommand.scripts(paths);
    long first = request.options().get(Options.SEED);
    int total = scripts.isEmpty() ? count : scripts.size();
    try {
      for (int i = 0; i < total; i++) {
        progress.show(i, total, "");
        if (scripts.isEmpty()) {
          theorems.check(Generator.mixed(first + i).problem(first + i, lab));
        } else {
          theorems.check(new Script(scripts.get(i).toString(), Disk.load(scripts.get(i)), lab));
        }
      }
    } finally {
      progress.clear();
    }
    if (details || !scripts.isEmpty()) {
      theorems.printDetails(console.outWriter());
    }
    return theorems.print(console.outWriter()) ? ExitStatus.OK : ExitStatus.ERROR;
  }
}
