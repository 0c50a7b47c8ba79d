package dev.entente.lab.experiment;

import dev.entente.api.EntenteException;
import dev.entente.api.option.OptionException;
import dev.entente.api.option.Options;
import dev.entente.api.theory.Combination;
import dev.entente.api.theory.Theory;
import dev.entente.lab.Lab;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * A named choice of solver options, under which an experiment runs every problem.
 *
 * @param name what the table and the report call it
 * @param settings every option that is set, with the limits of time and work
 */
public record Configuration(String name, Map<String, String> settings) implements Serializable {
  /** Copies the settings, in the order of their keys. */
  public Configuration {
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
  }

  /**
   * Reads words such as {@code dtc-strategy1 deduction=none}: options, or a combination's name.
   *
   * @throws OptionException if the options are unknown, or impossible together
   */
  public static Configuration of(String words, Lab base) {
    Options options = base.options();
    String name = words.strip().replaceAll("\\s+", " ");
    for (String word : name.split(" ", -1)) {
      int equals = word.indexOf('=');
      options =
          equals < 0
              ? options.with(SolverOptions.COMBINATION, word)
              : options.with(word.substring(0, equals), word.substring(equals + 1));
    }
    return named(name.isEmpty() ? "default" : name, new Lab(base.factory(), options));
  }

  /**
   * The options of a lab, under a name.
   *
   * @throws OptionException if the options are unknown, or impossible together
   */
  public static Configuration named(String name, Lab lab) {
    Options options = lab.factory().newSolver(lab.options()).options();
    String chosen = options.get(SolverOptions.COMBINATION);
    for (Combination combination : lab.factory().combinations()) {
      if (combination.name().equals(chosen)) {
        requireCombinable(name, combination, lab.factory().theories(), options);
      }
    }
    return new Configuration(name, options.settings());
  }

  /**
   * A combination sees its options only once a problem needs two theories. So it is tried here on
   * each pair, and the options are at fault if it refuses a pair that it takes by default.
   */
  private static void requireCombinable(
      String name, Combination combination, List<Theory> theories, Options options) {
    for (int second = 1; second < theories.size(); second++) {
      for (int first = 0; first < second; first++) {
        List<Theory> pair = List.of(theories.get(first), theories.get(second));
        Optional<String> refusal = refusal(combination, pair, options);
        if (refusal.isPresent() && refusal(combination, pair, Options.DEFAULTS).isEmpty()) {
          throw new OptionException(
              "the configuration '" + name + "' is impossible: " + refusal.get());
        }
      }
    }
  }

  private static Optional<String> refusal(
      Combination combination, List<Theory> members, Options options) {
    try {
      combination.combine(members, options);
      return Optional.empty();
    } catch (EntenteException refused) {
      return Optional.of(String.valueOf(refused.getMessage()));
    }
  }

  /** These settings with a factory's plugins. */
  public Lab lab(SolverFactory factory) {
    Options options = Options.DEFAULTS;
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      options = options.with(setting.getKey(), setting.getValue());
    }
    return new Lab(factory, options);
  }

  /** The settings as the table shows them: {@code combination=no simplify=false}. */
  public String options() {
    StringJoiner text = new StringJoiner(" ");
    settings.forEach((key, value) -> text.add(key + "=" + value));
    return text.toString();
  }
}
