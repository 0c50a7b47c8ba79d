package dev.entente.integration.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Makes formulas over two to six unbounded integers, with quotients and remainders by constants.
 * They are tiny, but their polyhedra are long and thin, which plain branching cannot cope with.
 */
final class DivisionProblems {
  private static final int PERCENT_OF_SEEDS = 25;
  private static final List<Integer> LARGEST_DIVISORS = List.of(12, 100, 1000, 5000, 100_000);

  private final Dice dice;
  private final int integers;
  private final int largestDivisor;

  DivisionProblems(Dice dice) {
    this.dice = dice;
    integers = dice.between(2, 6);
    largestDivisor = dice.pick(LARGEST_DIVISORS);
  }

  /** Whether a seed of the campaign is given to such a problem. It uses none of the case's dice. */
  static boolean isDrawn(long seed) {
    return new Dice(~seed).chance(PERCENT_OF_SEEDS);
  }

  /** The assertions of one problem. */
  List<Expr> assertions() {
    return dice.several(2, integers + 2, this::formula);
  }

  /** Commands that ask one problem, or several in turn between push and pop. */
  List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    int rounds = dice.chance(60) ? 1 : dice.between(2, 4);
    for (int round = 0; round < rounds; round++) {
      boolean scoped = rounds > 1 && dice.chance(80);
      if (scoped) {
        steps.add(new Step(Step.Kind.PUSH, List.of(), 1));
      }
      for (Expr assertion : rounds > 1 ? dice.several(1, 3, this::formula) : assertions()) {
        steps.add(Step.of(Step.Kind.ASSERT, List.of(assertion)));
      }
      steps.add(Step.of(Step.Kind.CHECK, List.of()));
      if (scoped && dice.chance(80)) {
        steps.add(new Step(Step.Kind.POP, List.of(), 1));
      }
    }
    return steps;
  }

  private Expr formula() {
    if (dice.chance(8)) {
      return congruences();
    }
    return dice.chance(30) ? atom() : Expr.of(dice.pick("and", "or"), Type.BOOL, atom(), atom());
  }

  private Expr congruences() {
    Expr modulus = divisor();
    return Expr.of("and", Type.BOOL, dice.several(2, 3, () -> congruence(modulus)));
  }

  private Expr congruence(Expr modulus) {
    Expr remainder = Expr.of("mod", Type.INT, sum(), modulus);
    Expr residue = Expr.number(dice.below(3), Type.INT);
    return Expr.of(dice.chance(75) ? "=" : "<=", Type.BOOL, remainder, residue);
  }

  private Expr atom() {
    String relation = dice.pick("=", "=", "=", "<", "<=", "distinct");
    return Expr.of(relation, Type.BOOL, division(), dice.chance(70) ? division() : plainTerm());
  }

  private Expr division() {
    Expr dividend = dice.chance(65) ? integer() : dice.chance(60) ? sum() : division();
    return Expr.of(dice.chance(60) ? "mod" : "div", Type.INT, dividend, divisor());
  }

  private Expr divisor() {
    int size = dice.chance(15) ? 1 << dice.between(1, 8) : dice.between(2, largestDivisor);
    return Expr.number(dice.chance(15) ? -size : size, Type.INT);
  }

  private Expr plainTerm() {
    return dice.chance(30) ? number(largestDivisor) : sum();
  }

  private Expr sum() {
    Expr last = dice.chance(25) ? number(largestDivisor) : multiple();
    return Expr.of(dice.pick("+", "-"), Type.INT, multiple(), last);
  }

  private Expr multiple() {
    return dice.chance(60) ? integer() : Expr.of("*", Type.INT, number(20), integer());
  }

  private Expr number(int largest) {
    return Expr.number(dice.between(-largest, largest), Type.INT);
  }

  private Expr integer() {
    return Expr.constant(Type.INT, dice.below(integers));
  }

  /**
   * Prints one script that asks the problems of some seeds, with a reset after each.
   *
   * @param arguments the first seed, and the number of problems
   */
  public static void main(String[] arguments) {
    long first = Long.parseLong(arguments[0]);
    for (long seed = first; seed < first + Long.parseLong(arguments[1]); seed++) {
      System.out.println(script(new DivisionProblems(new Dice(seed)).assertions()) + "(reset)");
    }
  }

  static String script(List<Expr> assertions) {
    StringJoiner lines = new StringJoiner("\n", "(set-logic QF_LIA)\n", "\n(check-sat)\n");
    Problem.declarations(assertions).forEach(lines::add);
    assertions.forEach(assertion -> lines.add("(assert " + assertion + ")"));
    return lines.toString();
  }
}
