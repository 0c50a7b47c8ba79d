package dev.entente.cli.lab;

import dev.entente.cli.flags.CommonArguments;
import dev.entente.lab.compare.LocalFolder;
import dev.entente.lab.compare.ResultsFolder;
import dev.entente.lab.experiment.LocalExecutor;
import dev.entente.lab.experiment.RunExecutor;
import dev.entente.lab.experiment.Worker;
import dev.entente.solver.SolverFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;

/** Runs experiments on this machine's files, and on as many threads as {@code --jobs} says. */
@CommandLine.Command
final class LocalBackend implements Backend {
  @Override
  public List<String> scripts(List<String> arguments) {
    return LabCommand.scripts(arguments.stream().map(Path::of).toList()).stream()
        .map(Path::toString)
        .toList();
  }

  @Override
  public ResultsFolder folder(String location) {
    return new LocalFolder(Path.of(location));
  }

  @Override
  public RunExecutor executor(CommonArguments common, SolverFactory factory) {
    Worker worker = new Worker(factory, location -> Files.newInputStream(Path.of(location)));
    return new LocalExecutor(worker, common.jobs());
  }
}
