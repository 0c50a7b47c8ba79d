package dev.entente.integration.examples;

import java.util.List;
import java.util.Random;

/**
 * A random script that mixes sets, cardinality, functions and integers, in the syntax that
 * Entente's example and cvc5 share. Most have integers as elements, so that a cardinality can be a
 * member; the others have a declared sort, Booleans, or sets of integers.
 */
final class SetProblem {
  private static final List<String> ELEMENT_SORTS =
      List.of("Int", "Int", "Int", "Int", "Int", "U", "U", "Bool", "(Set Int)");

  private final Random random;
  private final String elementSort;
  private final int setCount;

  private SetProblem(long seed) {
    random = new Random(new Random(seed).nextLong());
    elementSort = ELEMENT_SORTS.get(random.nextInt(ELEMENT_SORTS.size()));
    setCount = 2 + random.nextInt(3);
  }

  /** The script of a seed. It ends with its one {@code check-sat}. */
  static String of(long seed) {
    return new SetProblem(seed).script();
  }

  private String script() {
    StringBuilder script =
        new StringBuilder(
            """
            (set-logic ALL)
            (declare-sort U 0)
            (declare-const x0 @)(declare-const x1 @)(declare-const x2 @)
            (declare-const n0 Int)(declare-const n1 Int)
            (declare-fun next (@) @)
            (declare-fun weight ((Set @)) Int)
            (declare-fun bucket (Int) (Set @))
            (declare-fun good ((Set @)) Bool)
            """);
    for (int i = 0; i < setCount; i++) {
      script.append("(declare-const s" + i + " (Set @))");
    }
    for (int i = 3 + random.nextInt(7); i > 0; i--) {
      String clause = random.nextInt(4) == 0 ? apply("or", literal(), literal()) : literal();
      script.append("\n").append(apply("assert", clause));
    }
    return script.append("\n(check-sat)\n").toString().replace("@", elementSort);
  }

  private String literal() {
    return random.nextInt(3) == 0 ? apply("not", atom(2)) : atom(2);
  }

  private String atom(int depth) {
    return switch (random.nextInt(12)) {
      case 0, 1 -> apply("set.member", element(depth - 1), set(depth));
      case 2, 3 -> apply("set.subset", set(depth - 1), set(depth));
      case 4, 5 -> apply("=", set(depth - 1), set(depth));
      case 6 -> apply("=", element(depth - 1), element(depth - 1));
      case 7 -> apply("good", set(depth - 1));
      case 8 -> apply(pick("=", "<", "<="), integer(depth), integer(depth));
      default -> apply(pick("=", "<", ">"), apply("set.card", set(depth)), integer(depth - 1));
    };
  }

  private String set(int depth) {
    return switch (depth <= 0 ? -1 : random.nextInt(16)) {
      case 0, 1 -> apply("set.union", set(depth - 1), set(depth - 1));
      case 2, 3 -> apply("set.inter", set(depth - 1), set(depth - 1));
      case 4, 5 -> apply("set.minus", set(depth - 1), set(depth - 1));
      case 6 -> apply("set.singleton", element(depth - 1));
      case 7 -> apply("set.insert", element(depth - 1), element(0), set(depth - 1));
      case 8 -> apply("bucket", integer(depth - 1));
      case 9 -> apply("ite", atom(depth - 1), set(depth - 1), set(depth - 1));
      case 10 -> "(as set.empty (Set @))";
      default -> "s" + random.nextInt(setCount);
    };
  }

  private String element(int depth) {
    int choice = random.nextInt(6);
    if (choice == 0 && depth > 0) {
      return apply("next", element(depth - 1));
    } else if (choice < 3 && elementSort.equals("Int")) {
      return integer(depth);
    } else if (choice < 3 && elementSort.equals("Bool")) {
      return depth > 0 ? atom(depth - 1) : pick("true", "false");
    } else if (choice < 3 && elementSort.equals("(Set Int)")) {
      return apply("set.insert", integer(depth), pick("x0", "(as set.empty (Set Int))"));
    }
    return "x" + random.nextInt(3);
  }

  private String integer(int depth) {
    return switch (depth <= 0 ? -1 - random.nextInt(2) : random.nextInt(9)) {
      case 0, 1, 2 -> apply("set.card", set(depth - 1));
      case 3 -> apply("weight", set(depth - 1));
      case 4 -> apply(pick("+", "-"), integer(depth - 1), integer(depth - 1));
      case 5 -> apply("*", pick("2", "3"), integer(depth - 1));
      case -1, 6 -> "n" + random.nextInt(2);
      default -> Integer.toString(random.nextInt(5));
    };
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String apply(String symbol, String... arguments) {
    return "(" + symbol + " " + String.join(" ", arguments) + ")";
  }
}
