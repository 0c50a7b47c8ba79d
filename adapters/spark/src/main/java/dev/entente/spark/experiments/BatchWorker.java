package dev.entente.spark.experiments;

import dev.entente.lab.experiment.Row;
import dev.entente.lab.experiment.Run;
import dev.entente.lab.experiment.Worker;
import dev.entente.spark.cluster.ClusterFiles;
import dev.entente.spark.cluster.InstalledPlugins;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Performs runs on an executor, which reads or generates their scripts itself. It is broadcast, so
 * the tasks of one executor share one instance, and one warm {@link Worker}.
 */
final class BatchWorker implements Serializable {
  private static final long serialVersionUID = 1;

  private final ClusterFiles files;
  private transient @Nullable Worker worker;

  BatchWorker(ClusterFiles files) {
    this.files = files;
  }

  List<Row> perform(List<Run> batch) {
    List<Row> rows = new ArrayList<>();
    for (Run run : batch) {
      worker().perform(run, rows::add);
      if (Thread.currentThread()
          .isInterrupted()) { // Its row would say unknown, for no true reason.
        throw new CancellationException("the task was interrupted");
      }
    }
    return rows;
  }

  private synchronized Worker worker() {
    if (worker == null) {
      worker = new Worker(InstalledPlugins.discover(), files::open);
    }
    return worker;
  }
}
