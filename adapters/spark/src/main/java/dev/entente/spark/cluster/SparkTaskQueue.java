package dev.entente.spark.cluster;

import com.google.common.base.Throwables;
import dev.entente.api.EntenteException;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.FutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import scala.Function1;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.jdk.javaapi.FutureConverters;
import scala.runtime.BoxedUnit;

/**
 * Makes a Spark job of each submission, with a partition for each input. Spark schedules the tasks,
 * repeats those of a lost executor, and reports each partition's result once, as soon as it has it.
 */
final class SparkTaskQueue<T, R> implements TaskQueue<T, R> {
  private final JavaSparkContext context;
  private final Function<T, R> function;
  private final List<FutureAction<BoxedUnit>> jobs = new ArrayList<>();

  /** Filled by Spark's threads. Each entry gives a task's result, or throws a job's failure. */
  private final BlockingQueue<Supplier<R>> arrivals = new LinkedBlockingQueue<>();

  private int pending;

  SparkTaskQueue(JavaSparkContext context, Function<T, R> function) {
    this.context = context;
    this.function = function;
  }

  @Override
  public void submit(List<T> inputs) {
    if (inputs.isEmpty()) {
      return;
    }
    List<Object> partitions = IntStream.range(0, inputs.size()).<Object>mapToObj(i -> i).toList();
    FutureAction<BoxedUnit> job =
        context
            .sc()
            .submitJob(
                context.parallelize(inputs, inputs.size()).map(function).rdd(),
                new OnlyElement<R>(),
                CollectionConverters.asScala(partitions).toList(),
                (partition, result) -> {
                  arrivals.add(() -> result);
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT);
    CompletionStage<BoxedUnit> unused =
        FutureConverters.asJava(job).exceptionally(this::noteFailure);
    jobs.removeIf(FutureAction::isCompleted);
    jobs.add(job);
    pending += inputs.size();
  }

  private BoxedUnit noteFailure(Throwable failure) {
    // Spark's message holds the task's whole stack trace.
    String message =
        Throwables.getCausalChain(failure).stream()
            .filter(EntenteException.class::isInstance)
            .findFirst()
            .map(Throwable::getMessage)
            .orElse("Spark gave up: " + failure.toString().lines().findFirst().orElse(""));
    arrivals.add(
        () -> {
          throw new EntenteException(message, failure);
        });
    return BoxedUnit.UNIT;
  }

  @Override
  public int pending() {
    return pending;
  }

  @Override
  public Optional<R> poll(Duration patience) {
    Supplier<R> arrival;
    try {
      arrival = arrivals.poll(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new EntenteException("the driver was interrupted", interrupted);
    }
    if (arrival == null) {
      return Optional.empty();
    }
    pending--;
    return Optional.of(arrival.get());
  }

  @Override
  public void close() {
    jobs.forEach(FutureAction::cancel);
  }

  private static final class OnlyElement<R> implements Function1<Iterator<R>, R>, Serializable {
    private static final long serialVersionUID = 1;

    @Override
    public R apply(Iterator<R> partition) {
      return partition.next();
    }
  }
}
