package dev.entente.integration.differential;

import static dev.entente.integration.differential.Type.BOOL;

import java.util.ArrayList;
import java.util.List;

/**
 * The values that a structured problem computes with, in a type that its logic has. Each step of a
 * computation gets a new constant, as in static single assignment.
 */
final class Registers {
  final Type type;
  private final Logic logic;
  private final Dice dice;
  private int constants;

  Registers(Logic logic, Dice dice) {
    this.logic = logic;
    this.dice = dice;
    List<Type> types = new ArrayList<>();
    if (logic.hasBitVectors()) {
      types.add(Type.word(dice.between(4, 8)));
    } else if (logic.hasIntegers()) {
      types.add(Type.INT);
    }
    if (logic.hasReals()) {
      types.add(Type.REAL);
    }
    if (types.isEmpty()) {
      types.add(logic.hasDeclaredSorts() ? Type.U : new Type("Nat", List.of()));
    }
    type = dice.pick(types);
  }

  /** Whether the values can be added to and compared. */
  boolean areOrdered() {
    return type.isNumeric() || type.isWord();
  }

  Expr fresh() {
    return fresh(type);
  }

  Expr fresh(Type other) {
    return Expr.constant(other, constants++);
  }

  List<Expr> fresh(int count) {
    return dice.several(count, count, this::fresh);
  }

  /** That one ordered value is at least so far above another. A word may wrap around. */
  Expr isAbove(Expr upper, Expr lower, int distance) {
    return type.isWord()
        ? Expr.of("bvuge", BOOL, upper, Expr.of("bvadd", type, lower, number(distance)))
        : Expr.of(">=", BOOL, Expr.of("-", type, upper, lower), number(distance));
  }

  /** That the result is what an operation, named by a small number, makes of the operand. */
  Expr computes(Expr result, int operation, Expr operand) {
    if (logic.hasFunctions() && (!areOrdered() || operation == 1)) {
      return equal(result, new Expr(Expr.Kind.DECLARED, "f" + operation, type, List.of(operand)));
    }
    if (areOrdered()) {
      Expr difference = Expr.of(type.isWord() ? "bvsub" : "-", type, result, operand);
      return equal(difference, number(operation));
    }
    return equal(result, operand);
  }

  static Expr equal(Expr left, Expr right) {
    return Expr.of("=", BOOL, left, right);
  }

  private Expr number(int value) {
    return type.isWord()
        ? Expr.of(
            "(_ bv" + Math.floorMod(value, 1 << type.width()) + " " + type.width() + ")", type)
        : Expr.number(value, type);
  }
}
