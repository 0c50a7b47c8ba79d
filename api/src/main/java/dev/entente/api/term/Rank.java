package dev.entente.api.term;

import java.util.Arrays;
import java.util.List;

/**
 * The sorts that a symbol takes, and the sort that it gives.
 *
 * @param parameters the sort wanted of each argument
 * @param result the sort of the application
 */
public record Rank(List<Sort> parameters, Sort result) {
  /** Copies the parameters. */
  public Rank {
    parameters = List.copyOf(parameters);
  }

  /** The rank of a symbol whose parameters all have one sort. */
  public static Rank uniform(int arity, Sort parameter, Sort result) {
    Sort[] parameters = new Sort[arity];
    Arrays.fill(parameters, parameter);
    return new Rank(List.of(parameters), result);
  }

  /** The rank of a symbol that takes any number of arguments, from some least number on. */
  static Rank variadic(Symbol symbol, int least, List<Sort> given, Sort parameter, Sort result) {
    if (given.size() < least) {
      throw new SortException(
          symbol.spelling()
              + " takes at least "
              + count(least, "argument")
              + ", not "
              + given.size());
    }
    return uniform(given.size(), parameter, result);
  }

  /**
   * The sort to which all the given sorts must convert: the first, or Real if Int is mixed with it.
   */
  static Sort common(List<Sort> given) {
    Sort first = given.isEmpty() ? Sort.BOOL : given.get(0);
    return first.isInt() && given.contains(Sort.REAL) ? Sort.REAL : first;
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
