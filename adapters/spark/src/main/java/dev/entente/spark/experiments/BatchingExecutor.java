package dev.entente.spark.experiments;

import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import dev.entente.lab.experiment.Row;
import dev.entente.lab.experiment.Run;
import dev.entente.lab.experiment.RunExecutor;
import dev.entente.spark.cluster.TaskQueue;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;

/**
 * Deals out runs as tasks, a few for each core at a time, so that the driver holds few runs and
 * stores rows as they come.
 *
 * <p>Many runs take less time than Spark needs to start a task, so a task has a batch of runs.
 * Batches are small at the start, while executors are still joining, and shrink towards the end, so
 * that the cores finish together.
 *
 * @param tasks performs the batches
 * @param cores how many tasks can run at once
 */
record BatchingExecutor(TaskQueue<List<Run>, List<Row>> tasks, IntSupplier cores)
    implements RunExecutor {
  private static final int TASKS_PER_CORE = 4;
  private static final int MAX_BATCH = 32;

  /** How soon the driver notices new cores, if no result arrives. */
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  @Override
  public void execute(Iterable<Run> runs, Consumer<Row> rows) {
    int total = Iterables.size(runs);
    int dealt = 0;
    try (tasks) {
      Iterator<Run> waiting = runs.iterator();
      while (waiting.hasNext() || tasks.pending() > 0) {
        int wanted = TASKS_PER_CORE * cores.getAsInt();
        if (tasks.pending() <= wanted / 2) {
          int size = Math.min(MAX_BATCH, 1 + Math.min(dealt, total - dealt) / (2 * wanted));
          List<List<Run>> batches = new ArrayList<>();
          while (waiting.hasNext() && tasks.pending() + batches.size() < wanted) {
            List<Run> batch = Lists.newArrayList(Iterators.limit(waiting, size));
            batches.add(batch);
            dealt += batch.size();
          }
          tasks.submit(batches);
        }
        tasks.poll(PATIENCE).ifPresent(batch -> batch.forEach(rows));
      }
    }
  }
}
