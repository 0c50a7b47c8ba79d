package dev.entente.cli.lab;

import dev.entente.cli.console.Console;
import dev.entente.cli.console.ExitStatus;
import dev.entente.lab.Lab;
import dev.entente.lab.compare.Comparison;
import dev.entente.lab.compare.Configuration;
import dev.entente.solver.SolverOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * The arguments that {@code compare} and {@code ablate} share: the files, the limit of each run,
 * and the output folder.
 */
final class ComparisonArguments {
  static final String FOOTER =
      "%nEach run may take 10 seconds, unless --timeout or --work-limit is given. The exit status is 1 if two configurations disagree, or a run ends in an error.";

  private static final long USUAL_LIMIT_MS = 10_000;

  @CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Scripts, or folders of them.")
  private List<Path> paths = new ArrayList<>();

  @CommandLine.Option(
      names = "--work-limit",
      paramLabel = "N",
      description = "Stop each run after this much counted work.")
  private @Nullable Long work;

  @CommandLine.Option(
      names = "--out",
      paramLabel = "FOLDER",
      description =
          "Where results.csv and report.html go; runs that are there are not repeated. By default lab-results.")
  private Path folder = Path.of("lab-results");

  /** Runs the experiment, and gives the exit status. */
  int run(List<Configuration> configurations, Console console) {
    List<Path> scripts = LabCommand.scripts(paths);
    Comparison comparison = new Comparison(configurations, folder, LabCommand.progress(console));
    return comparison.run(scripts, console.outWriter()) ? ExitStatus.OK : ExitStatus.ERROR;
  }

  /** The lab, with a limit on each run. */
  Lab limited(Lab lab) {
    if (work != null) {
      return lab.with(SolverOptions.WORK_LIMIT, work);
    }
    Set<String> set = lab.options().settings().keySet();
    boolean hasLimit =
        set.contains(SolverOptions.TIMEOUT_MS.key())
            || set.contains(SolverOptions.WORK_LIMIT.key());
    return hasLimit ? lab : lab.with(SolverOptions.TIMEOUT_MS, USUAL_LIMIT_MS);
  }
}
