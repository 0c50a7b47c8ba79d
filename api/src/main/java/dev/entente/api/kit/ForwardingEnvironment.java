package dev.entente.api.kit;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.option.Options;
import java.util.Optional;

/**
 * A base class that implements {@link Environment} (options, statistics, limits and hooks) by
 * passing each call on to another environment. The calls cannot be overridden.
 */
public abstract class ForwardingEnvironment implements Environment {
  private final Environment outer;

  /** Forwards to the given environment. */
  protected ForwardingEnvironment(Environment environment) {
    outer = environment instanceof ForwardingEnvironment link ? link.outer : environment;
  }

  @Override
  public final Options options() {
    return outer.options();
  }

  @Override
  public final boolean needsJustification() {
    return outer.needsJustification();
  }

  @Override
  public final Counter counter(String name) {
    return outer.counter(name);
  }

  @Override
  public final boolean shouldStop() {
    return outer.shouldStop();
  }

  @Override
  public final void spend(long units) {
    outer.spend(units);
  }

  @Override
  public final long work() {
    return outer.work();
  }

  @Override
  public final <H> Optional<H> hook(Class<H> type) {
    return outer.hook(type);
  }
}
