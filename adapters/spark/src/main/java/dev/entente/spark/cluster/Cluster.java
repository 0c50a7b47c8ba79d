package dev.entente.spark.cluster;

import dev.entente.api.EntenteException;
import dev.entente.cli.flags.CommonArguments;
import java.io.File;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/**
 * The driver's connection to Spark, as {@code spark-submit} has configured it. Spark starts on
 * first use, so that help and wrong arguments do not wait for a cluster.
 */
public final class Cluster implements AutoCloseable {
  private @Nullable JavaSparkContext context;

  private JavaSparkContext context() {
    if (context == null) {
      context = new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "Entente"));
      context.setInterruptOnCancel(true); // An interrupt stops a solver.
    }
    return context;
  }

  /** Sends the executors the plugins that the flags name. */
  public void sendPlugins(CommonArguments common) {
    for (String plugin : common.plugins()) {
      File jar = new File(plugin);
      if (jar.isDirectory()) {
        throw new EntenteException("Spark cannot send the folder " + plugin + ": make it a JAR");
      }
      context().addJar(jar.toURI().toString());
    }
  }

  /** The file systems that Spark is configured for. */
  public ClusterFiles files() {
    return new ClusterFiles(context().hadoopConfiguration());
  }

  /** Sends a value to each executor once, however many tasks read it. */
  public <T> Broadcast<T> broadcast(T value) {
    return context().broadcast(value);
  }

  /** How many tasks can run at once. This grows as executors join. */
  public int cores() {
    return context().defaultParallelism();
  }

  /** A queue whose tasks each apply a function on some executor. */
  public <T, R> TaskQueue<T, R> newQueue(Function<T, R> function) {
    return new SparkTaskQueue<>(context(), function);
  }

  @Override
  public void close() {
    if (context != null) {
      context.close();
    }
  }
}
