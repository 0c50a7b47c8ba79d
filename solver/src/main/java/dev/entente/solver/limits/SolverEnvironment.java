package dev.entente.solver.limits;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.internal.ThreadWatch;
import dev.entente.api.kit.Watchdog;
import dev.entente.api.option.Options;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.UnknownReason;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a check must stop: at the limit of time or work, at an interrupt, or when the heap
 * is nearly full. It also holds the options, the statistics and the hooks. Each thread of a solver
 * has one instance, which its engine, theories and preprocessors see as their {@link Environment}.
 *
 * <p>Code normally asks {@link #shouldStop}, and gives up in good order. If a check runs on for a
 * while after its time is up or it is interrupted, the next {@link Watchdog#poll} ends it by an
 * exception. An {@link #setAlarm alarm} runs an action after a given amount of work.
 *
 * <p>Only {@link #interrupt} and {@link #setStopRequested} may be called from another thread.
 */
public final class SolverEnvironment implements Environment {
  /** How long a check has to stop in good order, before the {@link Watchdog} abandons it. */
  private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private final Options options;
  private final Map<String, Counter> counters = new HashMap<>();
  private final Deque<Object> hooks = new ArrayDeque<>(1);
  private long timeLimit;
  private long workLimit;
  private volatile boolean interrupted;
  private volatile boolean stopRequested;
  private @Nullable UnknownReason stopped;
  private boolean checking;
  private boolean abandoned;
  private boolean overdue;
  private long overdueSince;
  private long startTime;
  private long startWork;
  private long work;
  private @Nullable Runnable alarm;
  private long alarmWork;

  public SolverEnvironment(Options options) {
    this.options = options;
    setLimits(options);
  }

  /** Takes the limits on time and work of the coming checks from some options. */
  public void setLimits(Options limits) {
    timeLimit = TimeUnit.MILLISECONDS.toNanos(limits.get(SolverOptions.TIMEOUT_MS));
    workLimit = limits.get(SolverOptions.WORK_LIMIT);
  }

  /** Starts the limits afresh. */
  public void beginCheck() {
    interrupted = false;
    stopped = null;
    overdue = false;
    checking = true;
    startTime = System.nanoTime();
    startWork = work;
  }

  /** Goes on with a check that has been ended, under what is left of its limits. */
  public void resumeCheck() {
    checking = true;
  }

  public void endCheck() {
    checking = false;
    alarm = null;
  }

  /**
   * Runs a part of a check on this thread, under the {@link Watchdog}.
   *
   * @throws StopPoller.Stopped if it was abandoned, even if a plugin has wrapped the exception
   */
  public <T> T watching(Supplier<T> part) {
    Runnable outer =
        ThreadWatch.replace(
            new Runnable() {
              @Override
              public void run() {
                abandonIfOverdue();
              }
            });
    abandoned = false;
    try {
      T result = part.get();
      if (!abandoned) {
        return result;
      }
    } catch (RuntimeException failure) {
      if (!abandoned) {
        throw failure;
      }
    } finally {
      ThreadWatch.replace(outer);
    }
    throw new StopPoller.Stopped();
  }

  /** The work limit is left out, so that the clock has no say in where that ends a run. */
  private void abandonIfOverdue() {
    if (overdue
        && System.nanoTime() - overdueSince >= GRACE_NANOS
        && shouldStop()
        && !ClassInitialisers.isOneRunning()) {
      abandoned = true;
      throw new StopPoller.Stopped();
    }
    if (!overdue && (isInterrupted() || isOutOfTime())) {
      overdue = true;
      overdueSince = System.nanoTime();
    }
  }

  private boolean isInterrupted() {
    return interrupted || stopRequested || Thread.currentThread().isInterrupted();
  }

  private boolean isOutOfTime() {
    return timeLimit > 0 && System.nanoTime() - startTime >= timeLimit;
  }

  /** Has an action run once, when the check is found to have done so much work. */
  public void setAlarm(long afterWork, Runnable action) {
    alarm = action;
    alarmWork = startWork + afterWork;
  }

  public boolean hasHooks() {
    return !hooks.isEmpty();
  }

  public void attach(Object hook) {
    hooks.push(hook);
  }

  public void interrupt() {
    interrupted = true;
  }

  /** Makes or clears a request that stops the running check and all later ones. */
  public void setStopRequested(boolean requested) {
    stopRequested = requested;
  }

  public boolean isStopRequested() {
    return stopRequested;
  }

  /** Why the last check ended without an answer. */
  public UnknownReason reason() {
    return stopped != null ? stopped : UnknownReason.INCOMPLETE;
  }

  /** Adds each counter to the total of its name. */
  public void addStatistics(Map<String, Long> totals) {
    for (Map.Entry<String, Counter> counter : counters.entrySet()) {
      totals.put(
          counter.getKey(), totals.getOrDefault(counter.getKey(), 0L) + counter.getValue().value());
    }
    totals.put("work", totals.getOrDefault("work", 0L) + work);
  }

  @Override
  public Options options() {
    return options;
  }

  @Override
  public Counter counter(String name) {
    Counter counter = counters.get(name);
    if (counter == null) {
      counter = new Counter();
      counters.put(name, counter);
    }
    return counter;
  }

  @Override
  public boolean shouldStop() {
    if (!checking || stopped != null) {
      return checking;
    }
    HeapWatch.poll();
    if (isInterrupted()) {
      stopped = UnknownReason.INTERRUPTED;
    } else if (workLimit > 0 && work - startWork >= workLimit) {
      stopped = UnknownReason.WORK_LIMIT;
    } else if (isOutOfTime()) {
      stopped = UnknownReason.TIMEOUT;
    } else if (alarm != null && work >= alarmWork) {
      Runnable action = alarm;
      alarm = null;
      action.run();
    }
    return stopped != null;
  }

  @Override
  public void spend(long units) {
    work += units;
  }

  @Override
  public long work() {
    return work;
  }

  @Override
  public <H> Optional<H> hook(Class<H> type) {
    for (Object hook : hooks) {
      if (type.isInstance(hook)) {
        return Optional.of(type.cast(hook));
      }
    }
    return Optional.empty();
  }
}
