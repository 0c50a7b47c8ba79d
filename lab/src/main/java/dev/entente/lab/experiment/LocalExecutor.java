package dev.entente.lab.experiment;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import dev.entente.api.EntenteException;
import java.util.Iterator;
import java.util.Objects;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/**
 * Performs the {@link Run}s of an experiment in this process, on one thread or several.
 *
 * @param worker performs each run
 * @param jobs how many runs go on at once; with one, they are on the caller's thread
 */
public record LocalExecutor(Worker worker, int jobs) implements RunExecutor {
  @Override
  public void execute(Iterable<Run> runs, Consumer<Row> rows) {
    if (jobs == 1) {
      runs.forEach(run -> worker.perform(run, rows));
      return;
    }
    ExecutorService pool =
        Executors.newFixedThreadPool(
            jobs, new ThreadFactoryBuilder().setDaemon(true).setNameFormat("lab-%d").build());
    try {
      keepBusy(new ExecutorCompletionService<>(pool), runs.iterator(), rows);
    } catch (ExecutionException failure) {
      Throwables.throwIfUnchecked(Objects.requireNonNull(failure.getCause()));
      throw new IllegalStateException(failure);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new EntenteException("the experiment was interrupted", interrupted);
    } finally {
      pool.shutdownNow();
    }
  }

  /** Takes the next run from the list only when a thread is free for it. */
  private void keepBusy(CompletionService<Run> pool, Iterator<Run> waiting, Consumer<Row> rows)
      throws ExecutionException, InterruptedException {
    int running = 0;
    while (running > 0 || waiting.hasNext()) {
      if (running < jobs && waiting.hasNext()) {
        Run run = waiting.next();
        Future<Run> unused = pool.submit(() -> worker.perform(run, rows), run);
        running++;
      } else {
        pool.take().get();
        running--;
      }
    }
  }
}
