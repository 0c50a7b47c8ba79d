package dev.entente.api.support;

import dev.entente.api.engine.EngineFactory;
import dev.entente.api.engine.Pruning;
import dev.entente.api.option.Option;
import dev.entente.api.option.Options;
import java.util.Map;
import java.util.TreeMap;

/** What the modules that run an engine have to know of its options. */
public final class EngineOptions {
  /** The engine drops the literals, but the clausifier must leave their atoms pure. */
  public static final Option<Boolean> DROP_PURE_ATOMS =
      Option.flag(
          "dpll.drop-pure-atoms",
          false,
          "Keep from the theory each literal whose atom occurs only with the other sign. Implies one-sided-gates.");

  /** A chain always prunes early, so the solver makes none unasked where this is off. */
  public static final Option<Pruning> EARLY_PRUNING =
      Option.choice(
          "dpll.early-pruning",
          Pruning.BEFORE_DECISION,
          "When to check a partial assignment in the theory: never, before each decision, or after each new atom.");

  private EngineOptions() {}

  /**
   * The options for a private engine, which settles side questions and is no part of the user's
   * experiment: all that the engine declares are back at their defaults.
   */
  public static Options forPrivateUse(Options users, EngineFactory engine) {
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
