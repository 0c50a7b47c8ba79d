package dev.entente.api.kit;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.option.Options;
import java.util.HashMap;
import java.util.Map;

/**
 * An environment for running a theory or an engine outside any solver, as in a test. It keeps
 * statistics, and has no limit and no hook.
 */
public class PlainEnvironment implements Environment {
  private final Options options;
  private final Map<String, Counter> counters = new HashMap<>();
  private long work;

  /** Has the default options. */
  public PlainEnvironment() {
    this(Options.DEFAULTS);
  }

  /** Has the given options. */
  public PlainEnvironment(Options options) {
    this.options = options;
  }

  @Override
  public Options options() {
    return options;
  }

  @Override
  public final Counter counter(String name) {
    return counters.computeIfAbsent(name, unused -> new Counter());
  }

  @Override
  public boolean shouldStop() {
    return false;
  }

  @Override
  public final void spend(long units) {
    work += units;
  }

  @Override
  public final long work() {
    return work;
  }
}
