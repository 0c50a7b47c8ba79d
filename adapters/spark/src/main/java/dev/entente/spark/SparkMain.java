package dev.entente.spark;

import dev.entente.cli.Main;
import dev.entente.cli.commands.Subcommand;
import dev.entente.cli.console.Console;
import dev.entente.cli.console.ExitStatus;
import dev.entente.cli.lab.ExperimentCommand;
import dev.entente.spark.cluster.Cluster;
import dev.entente.spark.experiments.SparkBackend;
import java.util.ArrayList;
import java.util.List;

/** The entry point of the Spark application, which runs on the driver. */
public final class SparkMain {
  private SparkMain() {}

  /** Runs a command, and ends the process with its status. */
  public static void main(String[] arguments) {
    Main.configureGuice();
    int status;
    try (Cluster cluster = new Cluster()) {
      List<Subcommand> commands =
          new ArrayList<>(ExperimentCommand.all(() -> new SparkBackend(cluster)));
      commands.add(new SolveCommand(cluster));
      commands.add(new SimulateCommand());
      Console console = new Console(System.in, System.out, System.err);
      status = Main.run("entente-spark", commands, List.of(arguments), console);
    }
    if (status != ExitStatus.OK) { // YARN takes any call of exit for a failure.
      System.exit(status);
    }
  }
}
