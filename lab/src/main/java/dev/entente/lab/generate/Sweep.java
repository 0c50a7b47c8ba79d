package dev.entente.lab.generate;

import com.google.common.collect.FluentIterable;
import com.google.common.collect.Lists;
import dev.entente.api.EntenteException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lists the problem {@link Generator}s of a parameter sweep. Given some values for each parameter
 * of a {@link Family} of problems, it makes one generator for every way to pick among those values.
 */
public final class Sweep {
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,9})(?:\\.\\.(\\d{1,9})(?:([+x])(\\d{1,9}))?)?");
  private static final int MOST_COMBINATIONS = 1_000_000;

  private Sweep() {}

  /**
   * The generators, which are made as they are asked for.
   *
   * @param given the values of some parameters; the others keep their defaults
   * @throws EntenteException if a value is out of range, or no family has a given parameter
   */
  public static Iterable<Generator> generators(
      List<Family> families, Map<String, List<String>> given) {
    for (String parameter : given.keySet()) {
      if (families.stream().noneMatch(family -> family.defaults().containsKey(parameter))) {
        throw new EntenteException(
            "--" + parameter + " is no parameter of the family " + families.get(0));
      }
    }
    Iterable<Generator> generators =
        FluentIterable.from(families).transformAndConcat(family -> generators(family, given));
    generators.forEach(generator -> {}); // Making each one checks its values.
    return generators;
  }

  private static List<Generator> generators(Family family, Map<String, List<String>> given) {
    List<String> names = new ArrayList<>();
    List<List<String>> choices = new ArrayList<>();
    new TreeMap<>(family.defaults())
        .forEach(
            (name, usual) -> {
              names.add(name);
              choices.add(given.getOrDefault(name, List.of(usual)));
            });
    requireFew(choices.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b));
    return Lists.transform(
        Lists.cartesianProduct(choices),
        choice -> {
          Map<String, String> values = new HashMap<>();
          for (int i = 0; i < names.size(); i++) {
            values.put(names.get(i), choice.get(i));
          }
          return family.with(values);
        });
  }

  /**
   * Reads numbers and ranges between commas: {@code 3,5}, {@code 1..8}, {@code 4..20+4} in steps of
   * four, or {@code 1..64x2} by doubling. Each number is given once.
   */
  public static List<String> numbers(String parameter, String text) {
    Set<String> numbers = new LinkedHashSet<>();
    for (String item : text.split(",", -1)) {
      Matcher range = RANGE.matcher(item.strip());
      if (!range.matches()) {
        throw noRange(parameter, item);
      }
      long first = Long.parseLong(range.group(1));
      long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
      long step = range.group(4) == null ? 1 : Long.parseLong(range.group(4));
      boolean multiplies = "x".equals(range.group(3));
      if (last < first || (multiplies ? first * step : first + step) <= first) {
        throw noRange(parameter, item);
      }
      for (long value = first; value <= last; value = multiplies ? value * step : value + step) {
        numbers.add(String.valueOf(value));
        requireFew(numbers.size());
      }
    }
    return List.copyOf(numbers);
  }

  private static void requireFew(double combinations) {
    if (combinations > MOST_COMBINATIONS) {
      throw new EntenteException(
          "a sweep may have at most " + MOST_COMBINATIONS + " combinations of values");
    }
  }

  private static EntenteException noRange(String parameter, String item) {
    return new EntenteException(
        "--"
            + parameter
            + " needs numbers or rising ranges, such as 3,5 or 1..8 or 4..20+4 or 1..64x2, not '"
            + item
            + "'");
  }
}
