package dev.entente.gdpll;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.option.Options;
import java.util.HashMap;
import java.util.Map;

/** An environment with default options and no limits. */
public final class Bench implements Environment {
  private final Map<String, Counter> counters = new HashMap<>();
  private long work;

  @Override
  public Options options() {
    return Options.DEFAULTS;
  }

  @Override
  public Counter counter(String name) {
    return counters.computeIfAbsent(name, unused -> new Counter());
  }

  @Override
  public boolean shouldStop() {
    return false;
  }

  @Override
  public void spend(long units) {
    work += units;
  }

  @Override
  public long work() {
    return work;
  }
}
