package dev.entente.api.internal;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.option.Options;

/** The base of a scratch solver's context: it shares the limits, but no statistic and no hook. */
public abstract class ScratchEnvironment implements Environment {
  private final Environment real;

  /** Works within the limits of the given environment. */
  protected ScratchEnvironment(Environment real) {
    this.real = real;
  }

  @Override
  public final Counter counter(String name) {
    return new Counter();
  }

  @Override
  public final long work() {
    return real.work();
  }

  @Override
  public final void spend(long units) {
    real.spend(units);
  }

  @Override
  public final Options options() {
    return real.options();
  }

  @Override
  public final boolean shouldStop() {
    return real.shouldStop();
  }
}
