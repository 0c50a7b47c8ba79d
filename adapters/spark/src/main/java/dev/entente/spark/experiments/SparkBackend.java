package dev.entente.spark.experiments;

import dev.entente.cli.flags.CommonArguments;
import dev.entente.cli.lab.Backend;
import dev.entente.lab.compare.ResultsFolder;
import dev.entente.lab.experiment.RunExecutor;
import dev.entente.solver.SolverFactory;
import dev.entente.spark.cluster.Cluster;
import java.util.List;
import org.apache.spark.broadcast.Broadcast;
import picocli.CommandLine;

/** Gives the lab's experiments the files and the executors of a cluster. */
@CommandLine.Command
public final class SparkBackend implements Backend {
  private final Cluster cluster;

  public SparkBackend(Cluster cluster) {
    this.cluster = cluster;
  }

  @Override
  public List<String> scripts(List<String> arguments) {
    return cluster.files().scripts(arguments);
  }

  @Override
  public ResultsFolder folder(String location) {
    return new ClusterFolder(cluster.files(), location, System::nanoTime);
  }

  @Override
  public RunExecutor executor(CommonArguments common, SolverFactory factory) {
    cluster.sendPlugins(common);
    Broadcast<BatchWorker> worker = cluster.broadcast(new BatchWorker(cluster.files()));
    return new BatchingExecutor(
        cluster.newQueue(batch -> worker.value().perform(batch)), cluster::cores);
  }
}
