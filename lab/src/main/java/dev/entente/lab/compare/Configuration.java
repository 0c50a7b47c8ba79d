package dev.entente.lab.compare;

import dev.entente.api.option.OptionException;
import dev.entente.api.option.Options;
import dev.entente.lab.Lab;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverOptions;
import java.util.StringJoiner;

/**
 * A named choice of solver options, which a comparison runs every problem under.
 *
 * @param name the words that it was made from
 * @param lab its plugins and options
 */
public record Configuration(String name, Lab lab) {
  /**
   * Reads words such as {@code dtc-strategy1 deduction=none}: options, or a combination's name.
   *
   * @throws OptionException if no solver can be made with these options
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
    Solver solver = base.factory().newSolver(options);
    return new Configuration(
        name.isEmpty() ? "default" : name, new Lab(base.factory(), solver.options()));
  }

  /** Every option that is set, with the limits. */
  String settings() {
    StringJoiner text = new StringJoiner(" ");
    lab.options().settings().forEach((key, value) -> text.add(key + "=" + value));
    return text.toString();
  }
}
