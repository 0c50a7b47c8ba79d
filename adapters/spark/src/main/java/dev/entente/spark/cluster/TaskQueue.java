package dev.entente.spark.cluster;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Tasks that run elsewhere, and whose results come back one by one, each exactly once.
 *
 * @param <T> what a task is given
 * @param <R> what a task gives back
 */
public interface TaskQueue<T, R> extends AutoCloseable {
  /** Starts a task for each input, or queues it behind those that wait. */
  void submit(List<T> inputs);

  /** How many tasks have been submitted whose results have not been taken. */
  int pending();

  /**
   * Takes the next result, if one comes within the given time.
   *
   * @throws dev.entente.api.EntenteException if a task has failed for good
   */
  Optional<R> poll(Duration patience);

  /** Cancels the pending tasks. */
  @Override
  void close();
}
