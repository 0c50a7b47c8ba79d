package dev.entente.cli.lab;

import dev.entente.api.option.Options;
import dev.entente.cli.commands.Subcommand;
import dev.entente.cli.console.Console;
import dev.entente.cli.console.ExitStatus;
import dev.entente.cli.flags.CommonArguments;
import dev.entente.lab.Lab;
import dev.entente.lab.ScriptProblems;
import dev.entente.lab.generate.CombinationGenerator;
import dev.entente.lab.text.ProgressBar;
import dev.entente.lab.theorems.TheoremChecker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/**
 * {@code entente lab theorems}: tests the theorems of Bruttomesso et al. on conjunctions. See
 * {@link TheoremChecker}.
 */
@CommandLine.Command(
    name = "theorems",
    description = "Check the paper's Theorems 1 and 2 on given or generated conjunctions.",
    footer = "%nThe exit status is 1 unless every claim was found to hold.")
final class TheoremsCommand implements Subcommand {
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
  public int run(CommonArguments common, Console console) {
    Subcommand.requirePositive("--count", count);
    Lab lab = LabCommand.lab(common);
    TheoremChecker theorems = new TheoremChecker(lab);
    ProgressBar progress = LabCommand.progress(console);
    List<Path> scripts = LabCommand.scripts(paths);
    long first = common.options().get(Options.SEED);
    int total = scripts.isEmpty() ? count : scripts.size();
    try {
      for (int i = 0; i < total; i++) {
        progress.show(i, total, "");
        if (scripts.isEmpty()) {
          theorems.check(CombinationGenerator.mixed(first + i).problem(first + i, lab));
        } else {
          theorems.check(ScriptProblems.open(scripts.get(i), lab));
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
