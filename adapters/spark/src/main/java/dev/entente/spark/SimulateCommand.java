package dev.entente.spark;

import dev.entente.cli.commands.Subcommand;
import dev.entente.cli.console.Console;
import dev.entente.cli.console.ExitStatus;
import dev.entente.cli.flags.CommonArguments;
import dev.entente.lab.text.UserFiles;
import dev.entente.spark.simulation.SpeedUpReport;
import dev.entente.spark.simulation.TaskTable;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;

/** {@code entente-spark simulate}: predicts speed-ups from measured tasks. It starts no cluster. */
@CommandLine.Command(
    name = "simulate",
    description = "Replay the tasks that solve --measure has recorded, on simulated clusters.")
final class SimulateCommand implements Subcommand {
  @CommandLine.Parameters(paramLabel = "TABLE", description = "The tasks, in a local file.")
  private Path table = Path.of("");

  @CommandLine.Option(
      names = "--workers",
      split = ",",
      paramLabel = "N",
      description = "The sizes of the clusters, in cores; by default 16,256.")
  private List<Integer> clusterSizes = List.of(16, 256);

  @Override
  public int run(CommonArguments common, Console console) {
    clusterSizes.forEach(workers -> Subcommand.requirePositive("--workers", workers));
    SpeedUpReport.print(
        TaskTable.read(table.toString(), UserFiles.load(table)), clusterSizes, console.outWriter());
    return ExitStatus.OK;
  }
}
