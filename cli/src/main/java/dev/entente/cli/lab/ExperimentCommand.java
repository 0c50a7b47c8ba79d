package dev.entente.cli.lab;

import dev.entente.cli.commands.Subcommand;
import dev.entente.cli.console.Console;
import dev.entente.cli.console.ExitStatus;
import dev.entente.cli.flags.CommonArguments;
import dev.entente.lab.Lab;
import dev.entente.lab.compare.Comparison;
import dev.entente.lab.experiment.Experiment;
import dev.entente.lab.experiment.RunExecutor;
import dev.entente.lab.experiment.Source;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * The base of the commands that run an experiment and write its table and report. A subclass says
 * which runs there are, and a {@link Backend} says where they are performed.
 */
public abstract class ExperimentCommand implements Subcommand {
  static final String FOOTER =
      "%nEach run may take 10 seconds, unless --timeout or --work-limit is given. The exit status is 1 if two configurations disagree, or a run ends in an error.";

  private static final long USUAL_LIMIT_MS = 10_000;

  @CommandLine.Mixin private final Backend backend;

  @CommandLine.Option(
      names = "--work-limit",
      paramLabel = "N",
      description = "Stop each run after this much counted work.")
  private @Nullable Long work;

  @CommandLine.Option(
      names = "--out",
      paramLabel = "FOLDER",
      description =
          "Where results.csv, report.html and the plots go; runs that are there are not repeated. By default lab-results.")
  private String folder = "lab-results";

  ExperimentCommand(Backend backend) {
    this.backend = backend;
  }

  /** Every such command, for a program that runs experiments on a backend of its own. */
  public static List<Subcommand> all(Supplier<Backend> backends) {
    return List.of(
        new CompareCommand(backends.get()),
        new SweepCommand(backends.get()),
        new AblateCommand(backends.get()));
  }

  /**
   * The runs that the arguments ask for.
   *
   * @param lab the user's plugins and options, with a limit on each run
   */
  abstract Experiment experiment(Lab lab);

  @Override
  public final int run(CommonArguments common, Console console) {
    SolverFactory factory = common.newFactory();
    Experiment experiment = experiment(limited(new Lab(factory, common.options())));
    RunExecutor executor = backend.executor(common, factory);
    Comparison comparison =
        new Comparison(experiment, backend.folder(folder), LabCommand.progress(console));
    return comparison.run(executor, console.outWriter()) ? ExitStatus.OK : ExitStatus.ERROR;
  }

  /** The scripts that some files and folders stand for. */
  final List<Source> files(List<String> arguments) {
    return backend.scripts(arguments).stream().<Source>map(Source.File::new).toList();
  }

  private Lab limited(Lab lab) {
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
