package dev.entente.lab.generate;

import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.StringJoiner;

/**
 * Generates problems in lists and integers that neither theory can decide alone. Each integer v is
 * the head of a list l, and all those lists have one tail. So equal lists entail equal integers, by
 * injectivity, and different lists forbid them, by congruence.
 *
 * <p>As in {@link CombinationGenerator}, the literals of each theory are true at a hidden
 * assignment, and the two assignments differ in about one variable.
 *
 * @param variables the number of interface variables
 * @param ranges how many times a variable is confined to two integers that other variables take
 * @param clauses the number of random clauses; with none the problem is a conjunction of literals
 */
record ListsGenerator(int variables, int ranges, int clauses) implements Generator {
  private static final int MIN_VARIABLES = 3;

  /** About this many variables share each value, so that many interface equalities can hold. */
  private static final int VARIABLES_PER_VALUE = 3;

  ListsGenerator {
    CombinationGenerator.require(variables, MIN_VARIABLES, "interface variables");
    CombinationGenerator.require(ranges, 0, "non-convex ranges");
    CombinationGenerator.require(clauses, 0, "clauses");
  }

  @Override
  public Family family() {
    return Family.LISTS;
  }

  @Override
  public Map<String, String> parameters() {
    return Map.of("interface", "" + variables, "non-convex", "" + ranges, "clauses", "" + clauses);
  }

  @Override
  public String label() {
    return "lists-i" + variables + "-n" + ranges + "-c" + clauses;
  }

  @Override
  public String script(long seed) {
    StringJoiner lines = new StringJoiner("\n", "", "\n");
    lines.add(
        "; entente lab generate --family lists --interface %s --non-convex %s --clauses %s --seed %s"
            .formatted(variables, ranges, clauses, seed));
    lines.add("(set-logic QF_DTLIA)");
    lines.add("(declare-datatype Ints ((nil) (cons (head Int) (tail Ints))))");
    lines.add("(declare-const rest Ints)");
    for (int v = 0; v < variables; v++) {
      lines.add("(declare-const v%s Int)\n(declare-const l%s Ints)".formatted(v, v));
    }
    addAssertions(lines, new Random(new SplittableRandom(seed).nextLong()));
    return lines.add("(check-sat)").toString();
  }

  /** The first variables have the values 0, 1, 2 and so on, and the others repeat those. */
  private void addAssertions(StringJoiner lines, Random random) {
    int values = 1 + variables / VARIABLES_PER_VALUE;
    int[] numbers = new int[variables];
    int[] heads = new int[variables];
    for (int v = 0; v < variables; v++) {
      numbers[v] = v < values ? v : random.nextInt(values);
      heads[v] = random.nextInt(variables) == 0 ? random.nextInt(values + 1) : numbers[v];
    }
    for (int v = 0; v < variables; v++) {
      int w = other(v, random);
      add(lines, "(= l%s (cons v%s rest))", v, v);
      add(lines, heads[v] == heads[w] ? "(= l%s l%s)" : "(distinct l%s l%s)", v, w);
      w = other(v, random);
      String gap = plus(w, numbers[v] - numbers[w]);
      add(lines, "(%s v%s %s)", random.nextBoolean() ? "<=" : ">=", v, gap);
    }
    for (int i = 0; i < ranges; i++) {
      int v = values + random.nextInt(variables - values);
      int low = Math.max(0, Math.min(numbers[v] - random.nextInt(2), values - 2));
      add(lines, "(= v%s %s)", low + 1, plus(low, 1));
      add(lines, "(<= v%s v%s v%s)", low, v, low + 1);
      for (int w = low; w <= low + 1; w++) {
        if (heads[v] != heads[w]) {
          add(lines, "(distinct l%s l%s)", v, w);
        }
      }
    }
    for (int i = 0; i < clauses; i++) {
      add(lines, "(or %s %s %s)", literal(random), literal(random), literal(random));
    }
  }

  private String literal(Random random) {
    int v = random.nextInt(variables);
    int w = other(v, random);
    String atom =
        switch (random.nextInt(4)) {
          case 0 -> "(= l%s l%s)".formatted(v, w);
          case 1 -> "(= (head l%s) v%s)".formatted(v, w);
          case 2 -> "(= rest (cons v%s nil))".formatted(v);
          default -> "(<= v%s %s)".formatted(v, plus(w, random.nextInt(3) - 1));
        };
    return random.nextBoolean() ? atom : "(not " + atom + ")";
  }

  private int other(int variable, Random random) {
    return (variable + 1 + random.nextInt(variables - 1)) % variables;
  }

  private static String plus(int variable, int offset) {
    return offset == 0
        ? "v" + variable
        : "(%s v%s %s)".formatted(offset > 0 ? "+" : "-", variable, Math.abs(offset));
  }

  @SuppressWarnings("AnnotateFormatMethod") // A template may be one of two.
  private static void add(StringJoiner lines, String template, Object... arguments) {
    lines.add("(assert " + template.formatted(arguments) + ")");
  }
}
