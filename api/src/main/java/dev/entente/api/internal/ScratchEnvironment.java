package dev.entente.api.internal;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.option.Options;

/**
 * The {@link Environment} of a throwaway solver, such as one that the contract checker starts for a
 * second opinion. It has the options of the real solver, and uses up the same time and work. But
 * its statistics are discarded, and the user's listeners and other hooks do not see it.
 */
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
