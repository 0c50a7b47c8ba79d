package dev.entente.integration.differential;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Draws the terms and formulas of one problem. It often reuses what it drew before. */
final class TermGenerator {
  private static final int PROPOSITIONS = 4;

  private final Dice dice;
  private final Vocabulary vocabulary;
  private final int variables;
  private final boolean hugeNumbers;
  private final boolean constantArrays;
  private final boolean integerOperators;
  private final Map<Type, List<Expr>> drawn = new HashMap<>();
  private final WordGenerator words;
  private boolean differencesOnly;

  TermGenerator(Logic logic, Dice dice) {
    this.dice = dice;
    vocabulary = new Vocabulary(logic, dice);
    words = new WordGenerator(dice, vocabulary, this::term);
    variables =
        vocabulary.isPureArithmetic()
            ? dice.between(4, 9) / vocabulary.types.size()
            : dice.between(2, logic.hasArrays() || logic.isMixed() ? 3 : 5);
    hugeNumbers = dice.chance(15);
    constantArrays = dice.chance(30);
    integerOperators = dice.chance(35);
    differencesOnly = logic.isDifferenceLogic() || dice.chance(20);
  }

  /** From now on, arithmetic may go beyond difference logic. */
  void allowSums() {
    differencesOnly = false;
  }

  boolean hasWideWords() {
    return vocabulary.types.stream().anyMatch(type -> type.isWord() && type.width() > 8);
  }

  Expr proposition() {
    return Expr.constant(Type.BOOL, dice.below(PROPOSITIONS));
  }

  Expr formula(int depth) {
    if (depth == 0 || dice.chance(45)) {
      return literal(2);
    }
    String head = dice.pick("and", "or", "or", "=>", "xor", "=", "ite", "not", "distinct", "let");
    return switch (head) {
      case "not" -> Expr.not(formula(depth - 1));
      case "let" -> let(formula(depth - 1));
      case "ite" -> Expr.of(head, Type.BOOL, dice.several(3, 3, () -> formula(depth - 1)));
      default -> Expr.of(head, Type.BOOL, dice.several(2, arity(), () -> formula(depth - 1)));
    };
  }

  /** An equality between arguments of earlier terms, which theories are likely to share. */
  Expr equalityOfArguments() {
    Type type = dice.pick(vocabulary.types);
    List<Expr> arguments =
        vocabulary.types.stream()
            .flatMap(any -> drawn.getOrDefault(any, List.of()).stream())
            .filter(term -> term.kind() == Expr.Kind.DECLARED || term.head().equals("select"))
            .flatMap(term -> Stream.concat(Stream.of(term), term.arguments().stream()))
            .filter(term -> term.type().equals(type))
            .distinct()
            .toList();
    Supplier<Expr> side = () -> arguments.size() < 2 ? term(type, 0) : dice.pick(arguments);
    return Expr.of("=", Type.BOOL, side.get(), side.get());
  }

  /** A number or a bit-vector to optimise; null if the problem has neither. */
  Expr orderedTerm() {
    List<Type> ordered =
        vocabulary.types.stream().filter(type -> type.isNumeric() || type.isWord()).toList();
    if (ordered.isEmpty()) {
      return null;
    }
    Type type = dice.pick(ordered);
    return type.isNumeric() && dice.chance(35)
        ? Expr.of("-", type, sides(type, 1).subList(0, 2))
        : term(type, 2);
  }

  private int arity() {
    return dice.chance(20) ? 3 : 2;
  }

  private Expr let(Expr body) {
    Expr bound = dice.pick(body.parts().toList());
    Expr let = new Expr(Expr.Kind.LET, "let", body.type(), List.of(bound, body));
    return dice.chance(50) ? let(let) : let;
  }

  private Expr literal(int depth) {
    Expr atom = dice.chance(25) ? reuse(Type.BOOL, depth) : null;
    if (atom == null) {
      atom = remember(atom(depth));
    }
    return dice.chance(45) ? Expr.not(atom) : atom;
  }

  private Expr atom(int depth) {
    if (dice.chance(6)) {
      return dice.chance(8) ? dice.pick(List.of(Expr.TRUE, Expr.FALSE)) : proposition();
    }
    Expr predicate = depth > 0 && dice.chance(20) ? application(Type.BOOL, depth) : null;
    if (predicate != null) {
      return predicate;
    }
    Type type = dice.pick(vocabulary.types);
    if (Datatypes.isDatatype(type) && dice.chance(20)) {
      return Datatypes.test(term(type, depth), dice);
    }
    if (dice.chance(4)) {
      return Expr.of("distinct", Type.BOOL, dice.several(3, 5, () -> term(type, dice.below(2))));
    }
    if (type.isNumeric()) {
      return comparison(type, depth);
    }
    if (type.isWord() && dice.chance(55)) {
      return words.predicate(type, depth);
    }
    return Expr.of(dice.chance(12) ? "distinct" : "=", Type.BOOL, sides(type, depth));
  }

  private List<Expr> sides(Type type, int depth) {
    List<Expr> sides = dice.several(2, dice.chance(10) ? 4 : 2, () -> term(type, depth));
    return sides.get(0).equals(sides.get(1)) && dice.chance(95) ? sides(type, depth) : sides;
  }

  private Expr comparison(Type type, int depth) {
    if (!differencesOnly && integerOperators && dice.chance(12)) {
      if (type.equals(Type.INT)) {
        return Expr.of("(_ divisible " + dice.between(1, 6) + ")", Type.BOOL, term(type, depth));
      } else if (vocabulary.types.contains(Type.INT)) {
        return Expr.of("is_int", Type.BOOL, term(type, depth));
      }
    }
    String head = dice.pick("<=", "<=", "<", ">=", ">=", ">", "=", "=", "=", "distinct");
    if (dice.chance(30)) {
      Expr difference = Expr.of("-", type, sides(type, depth - 1).subList(0, 2));
      return Expr.of(head, Type.BOOL, difference, number(type));
    }
    return Expr.of(head, Type.BOOL, sides(type, depth));
  }

  private Expr term(Type type, int depth) {
    if (type.isBool()) {
      return depth < 0 || dice.chance(40) ? proposition() : literal(depth - 1);
    }
    if (depth <= 0 || dice.chance(30)) {
      if (type.isWord() && dice.chance(25)) {
        return words.constant(type);
      }
      boolean number = type.isNumeric() && dice.chance(15);
      return number ? number(type) : Expr.constant(type, dice.below(variables));
    }
    Expr old = dice.chance(50) ? reuse(type, depth) : null;
    return old != null ? old : remember(compound(type, depth));
  }

  private Expr compound(Type type, int depth) {
    if (dice.chance(7)) {
      return Expr.of("ite", type, literal(depth - 1), term(type, depth - 1), term(type, depth - 1));
    }
    if (Datatypes.isDatatype(type) && dice.chance(50)) {
      return Datatypes.construction(type, depth, dice, this::term);
    }
    Expr application = dice.chance(type.isArray() ? 30 : 65) ? application(type, depth) : null;
    if (application != null) {
      return application;
    }
    if (type.isArray()) {
      Expr element = term(type.element(), depth - 1);
      if (type.index().isNumeric() && dice.chance(20)) {
        return table(type, depth);
      }
      return constantArrays && dice.chance(25)
          ? Expr.of("const", type, element)
          : Expr.of(
              "store",
              type,
              term(type, depth - dice.below(2)),
              term(type.index(), depth - 1),
              element);
    }
    if (type.isWord()) {
      return words.operation(type, depth);
    }
    if (type.equals(Type.INT) && words.exist() && dice.chance(50)) {
      return words.conversionToInteger(depth);
    }
    return type.isNumeric() ? arithmetic(type, depth) : term(type, 0);
  }

  /** A chain of stores at numerals. */
  private Expr table(Type type, int depth) {
    Expr table = term(type, depth - 1);
    for (int i = dice.between(2, 4); i > 0; i--) {
      table = Expr.of("store", type, table, number(type.index()), term(type.element(), 0));
    }
    return table;
  }

  /** A declared function, a read or a selection with the given result, or null if there is none. */
  private Expr application(Type type, int depth) {
    List<Supplier<Expr>> makers = new ArrayList<>();
    for (Vocabulary.Function function : vocabulary.functions) {
      if (function.result().equals(type)) {
        List<Type> parameters = function.parameters();
        makers.add(
            () -> new Expr(Expr.Kind.DECLARED, function.name(), type, terms(parameters, depth)));
      }
    }
    for (Type array : vocabulary.types) {
      if (array.isArray() && array.element().equals(type)) {
        makers.add(() -> Expr.of("select", type, terms(List.of(array, array.index()), depth)));
      }
    }
    for (Type subject : vocabulary.types) {
      makers.addAll(Datatypes.selections(subject, type, () -> term(subject, depth - 1)));
    }
    return makers.isEmpty() ? null : dice.pick(makers).get();
  }

  private List<Expr> terms(List<Type> types, int depth) {
    return types.stream().map(type -> term(type, depth - 1)).toList();
  }

  private Expr arithmetic(Type type, int depth) {
    Expr operand = term(type, depth - 1);
    if (differencesOnly || dice.chance(15)) {
      return Expr.of(dice.pick("+", "-"), type, operand, number(type));
    }
    if (vocabulary.types.containsAll(List.of(Type.INT, Type.REAL)) && dice.chance(35)) {
      return type.equals(Type.INT)
          ? Expr.of("to_int", type, term(Type.REAL, depth - 1))
          : Expr.of("to_real", type, term(Type.INT, depth - 1));
    }
    if (integerOperators && dice.chance(30)) {
      String head = type.equals(Type.INT) ? dice.pick("div", "mod", "abs") : "/";
      return head.equals("abs")
          ? Expr.of(head, type, operand)
          : Expr.of(head, type, operand, divisor(type));
    }
    return switch (dice.below(8)) {
      case 0 -> Expr.of("-", type, operand);
      case 1 -> Expr.of("*", type, operand, number(type));
      case 2 -> Expr.of("-", type, operand, term(type, depth - 1));
      default -> Expr.of("+", type, dice.several(2, arity(), () -> multiple(type, depth - 1)));
    };
  }

  private Expr multiple(Type type, int depth) {
    Expr term = term(type, depth);
    return dice.chance(50) ? term : Expr.of("*", type, number(type), term);
  }

  /** Zero, by which division is unspecified, comes up only where functions may be declared. */
  private Expr divisor(Type type) {
    Expr divisor = Expr.number(dice.between(-4, 7), type);
    return divisor.numerator().signum() == 0 && vocabulary.functions.isEmpty()
        ? divisor(type)
        : divisor;
  }

  private Expr number(Type type) {
    BigInteger value =
        BigInteger.valueOf(dice.chance(70) ? dice.between(-1, 2) : dice.between(-7, 7));
    if (hugeNumbers && dice.chance(20)) {
      BigInteger power = BigInteger.TWO.pow(dice.pick(List.of(31, 31, 32, 58, 62, 63, 63, 64)));
      value = dice.chance(50) ? value.add(power) : value.subtract(power);
    }
    boolean fraction = type.equals(Type.REAL) && dice.chance(15);
    return Expr.number(value, fraction ? dice.between(2, 5) : 1, type);
  }

  /** An earlier term that is no larger than a new one is likely to be, or null. */
  private Expr reuse(Type type, int depth) {
    List<Expr> earlier = drawn.getOrDefault(type, List.of());
    Expr old = earlier.isEmpty() ? null : dice.pick(earlier);
    return old != null && old.parts().count() <= 6L * (depth + 1) ? old : null;
  }

  private Expr remember(Expr term) {
    drawn.computeIfAbsent(term.type(), unused -> new ArrayList<>()).add(term);
    return term;
  }
}
