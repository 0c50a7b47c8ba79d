package dev.entente.lab.generate;

import com.google.common.hash.Hashing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * Draws the assertions of one {@link CombinationGenerator} problem. It first picks two hidden
 * solutions, called points: one for arithmetic, and one for the uninterpreted functions. It then
 * draws literals that are true at their theory's point.
 */
final class RandomAssertions {
  /**
   * Without ranges, one in this many variables differs between the two points. Ranges cause
   * disagreements of their own, so with ranges only about one variable differs.
   */
  private static final int ODDS_OF_DIFFERING = 3;

  /** About this many variables share each value, so that many interface equalities can hold. */
  private static final int VARIABLES_PER_VALUE = 3;

  private final CombinationGenerator sizes;
  private final Random random;
  private final int values;
  private final int[] arithmeticPoint;
  private final int[] functionPoint;

  /** For a symbol and the values of its arguments, a variable that has the value of the result. */
  private final Map<String, Integer> results = new HashMap<>();

  private final Set<String> formulas = new LinkedHashSet<>();

  RandomAssertions(CombinationGenerator sizes, long seed) {
    this.sizes = sizes;
    // Random's sequence is the same in every JDK, but starts alike for neighbouring seeds.
    random = new Random(Hashing.murmur3_128().hashLong(seed).asLong());
    values = 1 + sizes.variables() / VARIABLES_PER_VALUE;
    arithmeticPoint = new int[sizes.variables()];
    functionPoint = new int[sizes.variables()];
    int odds = sizes.ranges() == 0 ? ODDS_OF_DIFFERING : sizes.variables();
    for (int v = 0; v < arithmeticPoint.length; v++) {
      arithmeticPoint[v] = v < values ? v : random.nextInt(values);
      functionPoint[v] =
          random.nextInt(odds) == 0 ? random.nextInt(values + 1) : arithmeticPoint[v];
    }
    if (isPlanted()) {
      System.arraycopy(arithmeticPoint, 0, functionPoint, 0, functionPoint.length);
    }
  }

  /** Whether the two points are one, which is then a model of all but the contradiction. */
  private boolean isPlanted() {
    return sizes.answer() != WantedAnswer.ANY;
  }

  static String name(int variable) {
    return "v" + (variable + 1);
  }

  static String rangeName(int range) {
    return "r" + (range + 1);
  }

  /** Gives each variable a literal of each theory, which makes it an interface variable. */
  Set<String> formulas() {
    List<int[]> cases = new ArrayList<>();
    for (int i = 0; i < sizes.ranges() && !isPlanted(); i++) {
      addRange(cases);
    }
    cases.forEach(pair -> addConsequence(pair[0], pair[1]));
    for (int v = 0; v < sizes.variables(); v++) {
      int variable = v;
      if (cases.stream().noneMatch(pair -> pair[0] == variable)) {
        addArithmetic(v);
      }
      formulas.add(functionLiteral(v));
    }
    for (int i = 0; i < sizes.clauses(); i++) {
      formulas.add(
          apply("or", clauseLiteral(isPlanted()), clauseLiteral(false), clauseLiteral(false)));
    }
    if (isPlanted()) {
      addIndependentRanges();
    }
    return formulas;
  }

  /**
   * Gives each range a variable r of its own, which no other literal pins down, so that each needs
   * a split. For sat, the function h refutes one of the two cases. For unsat, h(y, u) = u for each
   * case r = y, but h(r1, h(r2, ... u)) differs from u: a conflict that shows only when every r has
   * a case.
   */
  private void addIndependentRanges() {
    boolean unsat = sizes.answer() == WantedAnswer.UNSAT;
    String nested = "u";
    for (int i = 0; i < sizes.ranges(); i++) {
      int low =
          random.nextInt(values - 1); // The first variables have the values 0, 1, 2 and so on.
      String range = rangeName(i);
      formulas.add(apply("<=", name(low), range, name(low + 1)));
      formulas.add(apply("=", name(low + 1), plus(low, 1)));
      if (unsat) {
        formulas.add(apply("=", "u", h(name(low), "u"), h(name(low + 1), "u")));
        nested = h(range, nested);
      } else {
        formulas.add(apply("distinct", h(range, "u"), h(name(low + random.nextInt(2)), "u")));
      }
    }
    if (unsat) {
      formulas.add(apply("distinct", "u", sizes.ranges() > 0 ? nested : convexContradiction()));
    }
  }

  /** A term that equals u because of an equality that arithmetic entails. */
  private String convexContradiction() {
    int x = values + random.nextInt(sizes.variables() - values);
    int y = withValue(arithmeticPoint[x], x);
    formulas.add(apply("<=", name(x), name(y), name(x)));
    formulas.add(apply("=", "u", h(name(y), "u")));
    return h(name(x), "u");
  }

  private static String h(String number, String element) {
    return apply("h", number, element);
  }

  /** Says that x is one of low, low + 1 and perhaps low + 2, which other variables stand for. */
  private void addRange(List<int[]> cases) {
    int x = values + random.nextInt(sizes.variables() - values);
    int width = values > 2 && random.nextInt(4) == 0 ? 2 : 1;
    int least =
        Math.max(0, Math.min(arithmeticPoint[x] - random.nextInt(width + 1), values - 1 - width));
    int low = withValue(least, x);
    formulas.add(apply("<=", name(low), name(x)));
    formulas.add(apply("<=", name(x), plus(low, width)));
    cases.add(new int[] {x, low});
    for (int step = 1; step <= width; step++) {
      int next = withValue(least + step, x);
      formulas.add(apply("=", name(next), plus(low, step)));
      cases.add(new int[] {x, next});
    }
    if (random.nextInt(sizes.ranges() + 1) == 0) {
      functionPoint[x] = values + x;
    }
  }

  /**
   * Makes the case x = y matter to the functions: it may be refuted, or lead to another equality.
   */
  private void addConsequence(int x, int y) {
    if (random.nextBoolean()) {
      formulas.add(comparison(x, y));
    } else {
      formulas.add(application(x));
      formulas.add(application(y));
    }
  }

  private void addArithmetic(int x) {
    int y = other(x);
    int gap = arithmeticPoint[x] - arithmeticPoint[y];
    switch (random.nextInt(6)) {
      case 0 -> formulas.add(apply("=", name(x), number(arithmeticPoint[x])));
      case 1 -> {
        formulas.add(apply("<=", name(x), plus(y, gap)));
        formulas.add(apply(">=", name(x), plus(y, gap)));
      }
      case 2 -> {
        int z = other(y);
        int rest = gap + arithmeticPoint[z];
        formulas.add(apply("=", apply("+", name(x), name(z)), plus(y, rest)));
      }
      default ->
          formulas.add(
              random.nextBoolean()
                  ? apply("<=", name(x), plus(y, gap + random.nextInt(2)))
                  : apply(">=", name(x), plus(y, gap - random.nextInt(2))));
    }
  }

  private String functionLiteral(int x) {
    int y = other(x);
    return switch (random.nextInt(6)) {
      case 0 -> holdsIf(result("p", x) % 2 == 0, apply("p", name(x)));
      case 1 -> comparison(x, y);
      case 2 -> apply("=", apply("g", name(x), name(y)), alike(result("g", x, y)));
      default -> application(x);
    };
  }

  private String comparison(int x, int y) {
    return holdsIf(
        functionPoint[result("f", x)] == functionPoint[result("f", y)],
        apply("=", apply("f", name(x)), apply("f", name(y))));
  }

  private String application(int x) {
    return apply("=", apply("f", name(x)), alike(result("f", x)));
  }

  private String clauseLiteral(boolean trueAtThePoint) {
    int x = random.nextInt(sizes.variables());
    int y = other(x);
    int kind = random.nextInt(4);
    int offset = kind == 1 ? random.nextInt(3) - 1 : 0;
    String atom =
        switch (kind) {
          case 0 -> apply("=", name(x), name(y));
          case 1 -> apply("<=", name(x), plus(y, offset));
          default -> apply("=", apply("f", name(x)), name(y));
        };
    if (!trueAtThePoint) {
      return holdsIf(random.nextBoolean(), atom);
    }
    int left = functionPoint[kind > 1 ? result("f", x) : x];
    return holdsIf(kind == 1 ? left <= functionPoint[y] + offset : left == functionPoint[y], atom);
  }

  private int result(String symbol, int... arguments) {
    String key =
        symbol + Arrays.toString(Arrays.stream(arguments).map(v -> functionPoint[v]).toArray());
    return results.computeIfAbsent(key, unknown -> random.nextInt(sizes.variables()));
  }

  /** A random variable that equals the given variable at the functions' point. */
  private String alike(int variable) {
    return name(pick(v -> functionPoint[v] == functionPoint[variable]));
  }

  private int withValue(int value, int except) {
    return pick(v -> v != except && arithmeticPoint[v] == value);
  }

  private int other(int variable) {
    return pick(v -> v != variable);
  }

  private int pick(IntPredicate suits) {
    int variable;
    do {
      variable = random.nextInt(sizes.variables());
    } while (!suits.test(variable));
    return variable;
  }

  private String plus(int variable, int offset) {
    return offset == 0
        ? name(variable)
        : apply(offset > 0 ? "+" : "-", name(variable), number(Math.abs(offset)));
  }

  private String number(int natural) {
    return natural + (sizes.ranges() > 0 ? "" : ".0");
  }

  private static String holdsIf(boolean truth, String atom) {
    return truth ? atom : apply("not", atom);
  }

  private static String apply(String symbol, String... arguments) {
    return "(" + symbol + " " + String.join(" ", arguments) + ")";
  }
}
