package dev.entente.spark.cluster;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Function;
import org.apache.commons.lang3.SerializationUtils;

/**
 * Performs each task when its result is asked for. Inputs and results are serialised on the way.
 */
public final class InlineQueue<T, R> implements TaskQueue<T, R> {
  private final Function<T, R> function;
  private final Queue<T> waiting = new ArrayDeque<>();
  public int mostPending;
  public int cancelled;

  public InlineQueue(Function<T, R> function) {
    this.function = function;
  }

  private static <V> V sent(V value) {
    return SerializationUtils.deserialize(
        SerializationUtils.serialize((java.io.Serializable) value));
  }

  @Override
  public void submit(List<T> inputs) {
    waiting.addAll(inputs);
    mostPending = Math.max(mostPending, waiting.size());
  }

  @Override
  public int pending() {
    return waiting.size();
  }

  @Override
  public Optional<R> poll(Duration patience) {
    return Optional.ofNullable(waiting.poll()).map(input -> sent(function.apply(sent(input))));
  }

  @Override
  public void close() {
    cancelled = waiting.size();
    waiting.clear();
  }
}
