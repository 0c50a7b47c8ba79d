package dev.entente.lab.experiment;

import java.util.function.Consumer;

/**
 * Decides where and when the {@link Run}s of an experiment, each one script under one
 * configuration, are performed: on threads of this process, or on a cluster.
 */
@FunctionalInterface
public interface RunExecutor {
  /**
   * Has a {@link Worker} perform each run, and returns when all their rows are delivered.
   *
   * @param runs a lazy list, which may be read more than once
   * @param rows takes the rows as they become known, in any order and from any thread. A row that
   *     is delivered again, as after a retry, is ignored.
   */
  void execute(Iterable<Run> runs, Consumer<Row> rows);
}
