package dev.entente.integration.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Draws constraints that count: sums of {@code ite}, sums of 0/1 integers, counters and tables. */
final class Counting {
  /** Constants from this index on are used here alone. */
  private static final int FIRST_FLAG = 10;

  private final Dice dice;
  private final Type type;
  private final Supplier<Expr> otherFormula;
  private final int flags;
  private final boolean overIntegers;

  Counting(Dice dice, Type type, Supplier<Expr> otherFormula) {
    this.dice = dice;
    this.type = type;
    this.otherFormula = otherFormula;
    flags = dice.between(9, 18);
    overIntegers = type.equals(Type.INT) && dice.chance(40);
  }

  /** Confines the 0/1 integers to their values, by bounds or by cases. */
  Expr ranges() {
    List<Expr> ranges = new ArrayList<>(List.of(Expr.TRUE, Expr.TRUE));
    for (int i = 0; overIntegers && i < flags; i++) {
      Expr flag = Expr.constant(type, FIRST_FLAG + i);
      if (dice.chance(10)) {
        Expr guard = Expr.constant(Type.BOOL, FIRST_FLAG + i);
        ranges.add(Expr.of("=>", Type.BOOL, guard, isEqual(flag, 1)));
        ranges.add(Expr.of("or", Type.BOOL, guard, isEqual(flag, 0)));
        continue;
      }
      ranges.add(
          dice.chance(80)
              ? Expr.of("<=", Type.BOOL, number(0), flag, number(1))
              : Expr.of("or", Type.BOOL, isEqual(flag, 0), isEqual(flag, 1)));
    }
    return Expr.of("and", Type.BOOL, ranges);
  }

  /** A comparison of a count with a number near its middle, or a clause over the flags. */
  Expr formula() {
    if (dice.chance(75)) {
      return Expr.of("or", Type.BOOL, dice.several(2, 3, () -> condition(dice.below(flags))));
    }
    int size = dice.chance(20) ? dice.between(3, 5) : dice.between(8, flags);
    Expr count =
        switch (dice.below(12)) {
          case 0 -> counter(size);
          case 1 -> table(size);
          default -> sum(size);
        };
    String relation = dice.pick("<=", "<=", "<", ">=", ">=", ">", "=", "distinct");
    Expr comparison = Expr.of(relation, Type.BOOL, count, number(size / 2 + dice.between(-2, 2)));
    return dice.chance(20) ? Expr.of("or", Type.BOOL, comparison, otherFormula.get()) : comparison;
  }

  private Expr sum(int size) {
    boolean weighted = dice.chance(25);
    int first = dice.below(flags);
    List<Expr> summands = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int flag = (first + i) % flags;
      Expr weight = number(weighted ? dice.between(-1, 3) : 1);
      if (weighted && dice.chance(15)) {
        summands.add(Expr.of("ite", type, condition(flag), table(2), weight));
      } else if (overIntegers) {
        summands.add(Expr.of("*", type, weight, Expr.constant(type, FIRST_FLAG + flag)));
      } else {
        summands.add(Expr.of("ite", type, condition(flag), weight, number(0)));
      }
    }
    return Expr.of("+", type, summands);
  }

  /** A sum that is written as a chain of increments. */
  private Expr counter(int size) {
    Expr count = number(0);
    for (int i = 0; i < size; i++) {
      count = Expr.of("+", type, count, Expr.of("ite", type, condition(i), number(1), number(0)));
    }
    return count;
  }

  /** A chain of {@code ite}s, four for each value. Its default is a constant of the problem. */
  private Expr table(int values) {
    Expr table = values > 2 ? Expr.constant(type, 0) : number(0);
    for (int i = 0; i < 4 * values; i++) {
      Expr test =
          dice.chance(80) ? isEqual(Expr.constant(type, 1), i) : condition(dice.below(flags));
      table = Expr.of("ite", type, test, number(dice.below(values)), table);
    }
    return table;
  }

  private Expr condition(int flag) {
    Expr isSet =
        overIntegers
            ? isEqual(Expr.constant(type, FIRST_FLAG + flag), 1)
            : Expr.constant(Type.BOOL, FIRST_FLAG + flag);
    return dice.chance(3) ? otherFormula.get() : dice.chance(25) ? Expr.not(isSet) : isSet;
  }

  private Expr isEqual(Expr term, int value) {
    return Expr.of("=", Type.BOOL, term, number(value));
  }

  private Expr number(int value) {
    return Expr.number(value, type);
  }
}
