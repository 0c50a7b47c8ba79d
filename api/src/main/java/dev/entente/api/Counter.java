package dev.entente.api;

/** One statistic of one solver. Not thread-safe. */
public final class Counter {
  private long value;

  /** Starts at 0. */
  public Counter() {}

  /** Adds 1. */
  public void increment() {
    value++;
  }

  /** Adds an amount. */
  public void add(long amount) {
    value += amount;
  }

  /** The count so far. */
  public long value() {
    return value;
  }
}
