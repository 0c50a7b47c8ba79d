package dev.entente.lab.generate;

import dev.entente.api.EntenteException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The kinds of problem that the lab can generate, each with its parameters and their defaults. */
public enum Family {
  /** See {@link CombinationGenerator}. */
  RANDOM(Map.of("interface", "8", "non-convex", "0", "clauses", "0", "answer", "any")),
  /** See {@link MixtureGenerator}. */
  MIXTURE(Map.of("interface", "8", "clauses", "0", "mixture", "0", "integers", "false")),
  /** See {@link ListsGenerator}. */
  LISTS(Map.of("interface", "8", "non-convex", "0", "clauses", "0")),
  /** The paper's Example 1, at any length. See {@link ScalableGenerator} for this and the rest. */
  CONVEX(Map.of("size", "4", "answer", "unsat")),
  /** The paper's Example 2, at any length. */
  NON_CONVEX(Map.of("size", "4", "answer", "unsat")),
  /** Many assignments that need the same deductions. */
  REPEATED(Map.of("size", "4", "answer", "unsat")),
  /** Conflict sets with redundant negated interface equalities. */
  REDUNDANT(Map.of("size", "4", "answer", "unsat"));

  @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
  private final Map<String, String> defaults;

  Family(Map<String, String> defaults) {
    this.defaults = defaults;
  }

  /** The family that the command line calls so. */
  public static Family named(String name) {
    List<String> names = Arrays.stream(values()).map(Family::toString).toList();
    if (!names.contains(name)) {
      throw new EntenteException(
          "there is no family '" + name + "'; there are " + String.join(", ", names));
    }
    return values()[names.indexOf(name)];
  }

  /** The parameters, each with the value that it has unless the user gives one. */
  Map<String, String> defaults() {
    return defaults;
  }

  /** The generator with a value for each parameter. */
  Generator with(Map<String, String> values) {
    return switch (this) {
      case RANDOM ->
          new CombinationGenerator(
              number(values, "interface"),
              number(values, "non-convex"),
              number(values, "clauses"),
              WantedAnswer.named(values.get("answer")));
      case MIXTURE ->
          new MixtureGenerator(
              number(values, "interface"),
              number(values, "clauses"),
              number(values, "mixture"),
              Boolean.parseBoolean(values.get("integers")));
      case LISTS ->
          new ListsGenerator(
              number(values, "interface"), number(values, "non-convex"), number(values, "clauses"));
      case CONVEX, NON_CONVEX, REPEATED, REDUNDANT ->
          new ScalableGenerator(
              this, number(values, "size"), WantedAnswer.named(values.get("answer")));
    };
  }

  private static int number(Map<String, String> values, String parameter) {
    return Integer.parseInt(Objects.requireNonNull(values.get(parameter)));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
