package dev.entente.integration.differential;

import java.util.ArrayList;
import java.util.List;

/** The types and functions of one problem. They are few, so that its terms meet often. */
final class Vocabulary {
  record Function(String name, List<Type> parameters, Type result) {}

  /** The types that atoms compare; never Bool. */
  final List<Type> types = new ArrayList<>();

  final List<Function> functions = new ArrayList<>();

  Vocabulary(Logic logic, Dice dice) {
    boolean wide = logic == Logic.ALL || logic == Logic.QF_AUFLIRA;
    if (logic.hasIntegers() && (!wide || dice.chance(75))) {
      types.add(Type.INT);
    }
    if (logic.hasReals() && (!wide || types.isEmpty() || dice.chance(60))) {
      types.add(Type.REAL);
    }
    if (logic.hasBitVectors()) {
      int widest = dice.chance(logic.hasIntegers() ? 92 : 65) ? 5 : 65;
      dice.several(1, 2, () -> Type.word(dice.between(1, widest))).forEach(types::add);
    }
    if (logic.hasDeclaredSorts() && (types.isEmpty() || dice.chance(20))) {
      types.addAll(dice.chance(30) ? List.of(Type.U, Type.V) : List.of(Type.U));
    }
    if (logic.hasDatatypes()) {
      Datatypes.addTo(types, dice);
    }
    if (logic.hasArrays() && (logic != Logic.ALL || dice.chance(60))) {
      addArrays(dice);
    }
    if (logic.hasDatatypes() && logic.hasArrays() && dice.chance(40)) {
      Datatypes.addTo(types, dice); // These may hold the arrays.
    }
    for (int i = logic.hasFunctions() ? dice.between(1, 3) : 0; i > 0; i--) {
      List<Type> parameters = dice.several(1, dice.chance(30) ? 2 : 1, () -> anyType(dice, 12));
      functions.add(new Function("f" + i, parameters, anyType(dice, i == 1 ? 0 : 30)));
    }
  }

  boolean isPureArithmetic() {
    return functions.isEmpty() && types.stream().allMatch(Type::isNumeric);
  }

  private Type anyType(Dice dice, int boolPercent) {
    return dice.chance(boolPercent) ? Type.BOOL : dice.pick(types);
  }

  private void addArrays(Dice dice) {
    Type inner =
        dice.chance(8)
            ? Type.array(Type.BOOL, Type.BOOL)
            : Type.array(anyType(dice, 12), anyType(dice, 12));
    Type other = anyType(dice, 15);
    types.add(inner);
    if (dice.chance(20)) {
      types.add(Type.array(other, inner));
    } else if (dice.chance(inner.isFinite() ? 60 : 8) && Lanes.canIndex(inner)) {
      types.add(Type.array(inner, other));
    }
  }
}
