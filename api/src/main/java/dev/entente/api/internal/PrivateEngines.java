package dev.entente.api.internal;

import dev.entente.api.engine.EngineFactory;
import dev.entente.api.option.Option;
import dev.entente.api.option.Options;
import java.util.Map;
import java.util.TreeMap;

/**
 * Chooses the options of a <em>private</em> engine: an extra engine that a theory's decorator or
 * the contract checker runs beside the main search, to answer a question of its own.
 */
public final class PrivateEngines {
  private PrivateEngines() {}

  /**
   * The options for a private engine, which settles side questions and is no part of the user's
   * experiment: all that the engine declares are back at their defaults.
   */
  public static Options optionsFor(Options users, EngineFactory engine) {
    Map<String, String> settings = new TreeMap<>(users.settings());
    for (Option<?> option : engine.options()) {
      settings.remove(option.key());
    }
    Options options = Options.DEFAULTS;
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      options = options.with(setting.getKey(), setting.getValue());
    }
    return options;
  }
}
