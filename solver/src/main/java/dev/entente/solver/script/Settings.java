package dev.entente.solver.script;

import dev.entente.api.EntenteException;
import dev.entente.api.option.Option;
import dev.entente.api.option.Options;
import dev.entente.smtlib.Printer;
import dev.entente.smtlib.ReadLimits;
import dev.entente.solver.SolverOptions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Carries out {@code set-option} and {@code get-option} for one script. It holds the standard's
 * true-or-false options and the verbosity, and passes the others on to the output channels or to
 * the solver. A script may tighten the limits of time and work that it was started with, but not
 * loosen them.
 */
final class Settings {
  private static final String REGULAR_CHANNEL = "regular-output-channel";
  private static final String DIAGNOSTIC_CHANNEL = "diagnostic-output-channel";
  private static final Option<Long> VERBOSITY =
      Option.integer(
          "verbosity", 0, 0, Long.MAX_VALUE, "Above 0, report statistics after each check.");

  /** The keywords of the standard, Z3 and cvc5 that mean one of the solver's options. */
  private static final Map<String, Option<?>> ALIASES =
      Map.of(
          "random-seed", Options.SEED,
          "smt.random_seed", Options.SEED,
          "timeout", SolverOptions.TIMEOUT_MS,
          "tlimit-per", SolverOptions.TIMEOUT_MS,
          "reproducible-resource-limit", SolverOptions.WORK_LIMIT);

  private final List<Option<?>> solverOptions;
  private final ScriptSolver solver;
  private final Channels channels;

  /** What the script was started with. */
  private final Options callersOptions;

  /** The switches that the script has set, either way. */
  private final Map<Switch, Boolean> switches = new HashMap<>();

  private long verbosity;

  Settings(List<Option<?>> solverOptions, ScriptSolver solver, Channels channels) {
    this.solverOptions = solverOptions;
    this.solver = solver;
    this.channels = channels;
    callersOptions = solver.options();
  }

  boolean isOn(Switch option) {
    return switches.getOrDefault(option, false);
  }

  /** Refuses a query that the script has switched off. One that it never mentioned is answered. */
  void requireNotOff(Switch option) {
    if (!switches.getOrDefault(option, true)) {
      throw new EntenteException("the option " + option + " is false");
    }
  }

  boolean isVerbose() {
    return verbosity > 0;
  }

  void reset() {
    switches.clear();
    verbosity = 0;
    channels.reset();
  }

  /** Sets an option, or tells that it is not supported. */
  boolean set(String key, String value) {
    Switch flag = Switch.named(key);
    Option<?> option = solverOption(key);
    if (flag != null) {
      return setSwitch(flag, Option.flag(key, false, "").parse(value));
    } else if (option != null) {
      setSolverOption(option, value);
    } else if (key.equals(VERBOSITY.key())) {
      verbosity = VERBOSITY.parse(value);
    } else if (key.equals(REGULAR_CHANNEL)) {
      channels.setRegular(value);
    } else if (key.equals(DIAGNOSTIC_CHANNEL)) {
      channels.setDiagnostic(value);
    } else {
      return false;
    }
    return true;
  }

  /** A script has no say in the reader's limits, and may only tighten those of a check. */
  private void setSolverOption(Option<?> option, String value) {
    if (ReadLimits.ALL.contains(option)) {
      throw new EntenteException("a script cannot set " + option + ": use --set");
    }
    Options changed = solver.options().with(option.key(), value);
    for (Option<Long> budget : List.of(SolverOptions.TIMEOUT_MS, SolverOptions.WORK_LIMIT)) {
      long ceiling = callersOptions.get(budget);
      long wanted = changed.get(budget);
      if (ceiling > 0 && (wanted == 0 || wanted > ceiling)) {
        changed = changed.with(budget, ceiling);
      }
    }
    solver.setOptions(changed);
  }

  private boolean setSwitch(Switch flag, boolean on) {
    if (flag == Switch.PRODUCE_UNSAT_CORES) {
      solver.setTracksNames(on);
    }
    switches.put(flag, on);
    return true;
  }

  /** The value of an option as a response, or null if there is no such option. */
  @Nullable String get(String key) {
    Switch flag = Switch.named(key);
    Option<?> option = solverOption(key);
    if (flag != null) {
      return String.valueOf(isOn(flag));
    } else if (option != null) {
      return valueOf(option);
    } else if (key.equals(VERBOSITY.key())) {
      return String.valueOf(verbosity);
    } else if (key.equals(REGULAR_CHANNEL)) {
      return Printer.string(channels.regular());
    }
    return key.equals(DIAGNOSTIC_CHANNEL) ? Printer.string(channels.diagnostic()) : null;
  }

  private <T> String valueOf(Option<T> option) {
    T value = solver.options().get(option);
    return value instanceof String text ? Printer.string(text) : option.format(value);
  }

  private @Nullable Option<?> solverOption(String key) {
    for (Option<?> option : solverOptions) {
      if (option.key().equals(key)) {
        return option;
      }
    }
    return ALIASES.get(key);
  }
}
