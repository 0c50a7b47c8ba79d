package dev.entente.cli.flags;

import dev.entente.api.option.OptionException;
import dev.entente.api.option.Options;
import dev.entente.cli.console.Logging;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The parsed arguments that all subcommands share: solver options, plugins, other flags and the
 * scripts' paths.
 */
public final class CommonArguments {
  public static final String STANDARD_INPUT = "-";

  private final List<Flag> given = new ArrayList<>();
  private final List<String> plugins = new ArrayList<>();
  private final List<String> files = new ArrayList<>();
  private Options options = Options.DEFAULTS;
  private int jobs = 1;
  private final Map<String, String> scriptOptions = new LinkedHashMap<>();
  private long totalTimeMs;

  /**
   * Parses arguments that are only known flags and paths, and returns null for any others. Picocli
   * handles those; loading it takes longer than solving most problems.
   */
  public static @Nullable CommonArguments ofPlainArguments(List<String> arguments) {
    CommonArguments common = new CommonArguments();
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String argument = rest.next();
      int equals = argument.indexOf('=');
      Flag flag = Flag.named(equals < 0 ? argument : argument.substring(0, equals));
      if (flag == null && isPath(argument)) {
        common.addFile(argument);
      } else if (flag != null && !flag.takesValue() && equals < 0) {
        common.add(flag, "");
      } else if (flag != null && flag.takesValue() && (equals >= 0 || rest.hasNext())) {
        common.add(flag, equals >= 0 ? argument.substring(equals + 1) : rest.next());
      } else {
        return null;
      }
    }
    return common;
  }

  /** A bare word may be a subcommand. */
  static boolean isPath(String argument) {
    return argument.equals(STANDARD_INPUT)
        || (!argument.startsWith("-") && (argument.contains(".") || argument.contains("/")));
  }

  public void addFile(String file) {
    files.add(file);
  }

  public void add(Flag flag, String value) {
    given.add(flag);
    options =
        switch (flag) {
          case TIMEOUT -> options.with(SolverOptions.TIMEOUT_MS, milliseconds(value));
          case SEED -> options.with(Options.SEED.key(), value);
          case THREADS -> options.with(SolverOptions.THREADS.key(), value);
          case THEORIES -> options.with(SolverOptions.THEORIES, value);
          case CHAIN -> options.with(SolverOptions.CHAIN, value);
          case COMBINATION -> options.with(SolverOptions.COMBINATION, value);
          case DEDUCTION -> options.with("deduction", value);
          case ENGINE -> options.with(SolverOptions.ENGINE, value);
          case CHECK_MODEL -> options.with(SolverOptions.CHECK_MODEL, true);
          case CHECK_CONTRACTS -> options.with(SolverOptions.CHECK_CONTRACTS, true);
          case JOBS -> {
            jobs = jobs(value);
            yield options;
          }
          case PLUGIN -> {
            plugins.add(value);
            yield options;
          }
          case SET -> {
            int equals = value.indexOf('=');
            if (equals <= 0) {
              throw new OptionException("--set needs KEY=VALUE, not '" + value + "'");
            }
            yield options.with(value.substring(0, equals), value.substring(equals + 1));
          }
          case LANGUAGE -> {
            if (!value.startsWith("smt2") && !value.startsWith("smtlib2") && !value.equals("smt")) {
              throw new OptionException("the only language is smt2, not '" + value + "'");
            }
            yield options;
          }
          case TIMEOUT_MS ->
              options.with(SolverOptions.TIMEOUT_MS, Z3Arguments.count("--tlimit-per", value));
          case DIALECT, TOTAL_TIME_MS, PRINT_SUCCESS, DUMP_MODELS, Z3_PARAMETER -> {
            addScriptFlag(flag, value);
            yield options;
          }
          case STATISTICS_LIST,
              CUSTOMARY_WITH_VALUE,
              STATS,
              VERBOSE,
              IGNORE_UNKNOWN_OPTIONS,
              ALLOW_OUTPUT_FILES,
              CUSTOMARY ->
              options;
        };
  }

  /** Takes a flag that concerns the script's runner, and not its solver. */
  private void addScriptFlag(Flag flag, String value) {
    switch (flag) {
      case TOTAL_TIME_MS -> totalTimeMs = Z3Arguments.count("--tlimit", value);
      case PRINT_SUCCESS -> scriptOptions.put("print-success", "true");
      case DUMP_MODELS -> scriptOptions.put("dump-models", "true");
      case Z3_PARAMETER -> {
        String[] parts = value.split("=", 2);
        scriptOptions.put(parts[0], parts.length == 2 ? parts[1] : "");
      }
      default -> {
        if (!value.equals("z3")) {
          throw new OptionException("the only dialect is z3, not '" + value + "'");
        }
      }
    }
  }

  /** The options that each script starts with, by their keywords. */
  public Map<String, String> scriptOptions() {
    return scriptOptions;
  }

  /** The time limit of each whole script; zero for none. */
  public long totalTimeMs() {
    return totalTimeMs;
  }

  private static int jobs(String number) {
    if (!number.matches("[1-9][0-9]{0,3}")) {
      throw new OptionException("--jobs needs a number from 1 to 9999, not '" + number + "'");
    }
    return Integer.parseInt(number);
  }

  public int jobs() {
    return jobs;
  }

  private static long milliseconds(String seconds) {
    try {
      double value = Double.parseDouble(seconds);
      if (value >= 0 && Character.isDigit(seconds.charAt(seconds.length() - 1))) {
        return value == 0 ? 0 : Math.max(1, Math.round(value * 1000));
      }
    } catch (NumberFormatException notANumber) {
      throw badTimeout(seconds);
    }
    throw badTimeout(seconds);
  }

  private static OptionException badTimeout(String text) {
    return new OptionException(
        "--timeout needs a number of seconds, such as 2.5, not '" + text + "'");
  }

  public Options options() {
    return options;
  }

  /** The JARs that {@code --plugin} names. */
  public List<String> plugins() {
    return List.copyOf(plugins);
  }

  /** The paths of the scripts, or else {@link #STANDARD_INPUT} alone. */
  public List<String> files() {
    return files.isEmpty() ? List.of(STANDARD_INPUT) : files;
  }

  public boolean has(Flag flag) {
    return given.contains(flag);
  }

  /**
   * Whether a flag changes the whole process, or writes files, so that the resident server must
   * leave the run to a JVM of its own.
   */
  public boolean needsOwnProcess() {
    return has(Flag.PLUGIN) || has(Flag.VERBOSE) || has(Flag.ALLOW_OUTPUT_FILES);
  }

  /** Sets up logging, and then finds the plugins. Every subcommand gets its solvers from here. */
  public SolverFactory newFactory() {
    Logging.configure(Collections.frequency(given, Flag.VERBOSE));
    return plugins.isEmpty() ? BuiltIn.FACTORY : SolverFactory.discover(PluginJars.loader(plugins));
  }

  /** Made on first use, and then shared by all runs of the resident server. */
  private static final class BuiltIn {
    static final SolverFactory FACTORY = SolverFactory.discover();
  }
}
