package dev.entente.solver;

import dev.entente.api.option.Options;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * A limit for one {@link Solver#check(Limit, java.util.List) check}. For that check it takes the
 * place of the solver's option of the same kind; the option of the other kind still holds.
 * Immutable.
 */
public final class Limit {
  private final boolean isTime;

  /** Milliseconds or units of work; positive, since zero would mean no limit. */
  private final long amount;

  private Limit(boolean isTime, long amount) {
    this.isTime = isTime;
    this.amount = Math.max(1, amount);
  }

  /**
   * A limit on time, as {@link SolverOptions#TIMEOUT_MS} is. A time below one millisecond, such as
   * what is left of a deadline that has passed, counts as one millisecond.
   */
  public static Limit ofTime(Duration time) {
    return new Limit(true, TimeUnit.MILLISECONDS.convert(time));
  }

  /** A limit on counted work, as {@link SolverOptions#WORK_LIMIT} is. Less than 1 counts as 1. */
  public static Limit ofWork(long work) {
    return new Limit(false, work);
  }

  /** The given options, with this limit in the place of theirs. */
  Options applyTo(Options options) {
    return options.with(isTime ? SolverOptions.TIMEOUT_MS : SolverOptions.WORK_LIMIT, amount);
  }

  @Override
  public String toString() {
    return amount + (isTime ? " ms" : " units of work");
  }
}
