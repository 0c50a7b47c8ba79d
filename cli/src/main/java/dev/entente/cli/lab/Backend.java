package dev.entente.cli.lab;

import dev.entente.cli.flags.CommonArguments;
import dev.entente.lab.compare.ResultsFolder;
import dev.entente.lab.experiment.RunExecutor;
import dev.entente.solver.SolverFactory;
import java.util.List;

/**
 * Where an experiment finds its files and performs its runs: this machine, or a cluster. A backend
 * is a picocli mixin of the experiments' commands, so it declares any flags of its own, and must be
 * annotated as a command if it has none.
 */
public interface Backend {
  /**
   * The locations of the scripts that the user's arguments name, each once. A folder stands for the
   * {@code .smt2} files below it, in the order of their names.
   */
  List<String> scripts(List<String> arguments);

  /** The folder that {@code --out} names. */
  ResultsFolder folder(String location);

  /**
   * What performs the runs.
   *
   * @param common the shared flags, among them the plugins' JARs
   * @param factory has those plugins, in this process
   */
  RunExecutor executor(CommonArguments common, SolverFactory factory);
}
