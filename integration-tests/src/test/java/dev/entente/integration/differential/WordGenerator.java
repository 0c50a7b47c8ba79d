package dev.entente.integration.differential;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;

/** Draws the operations on bit-vectors, for a {@link TermGenerator} that draws their operands. */
final class WordGenerator {
  private static final int WIDEST = 65;

  private final Dice dice;
  private final List<Type> words;
  private final boolean hasIntegers;
  private final BiFunction<Type, Integer, Expr> terms;

  WordGenerator(Dice dice, Vocabulary vocabulary, BiFunction<Type, Integer, Expr> terms) {
    this.dice = dice;
    this.terms = terms;
    words = vocabulary.types.stream().filter(Type::isWord).toList();
    hasIntegers = vocabulary.types.contains(Type.INT);
  }

  boolean exist() {
    return !words.isEmpty();
  }

  /** Mostly a value next to zero or to a power of two, where the rules have their special cases. */
  Expr constant(Type type) {
    int width = type.width();
    BigInteger value =
        dice.chance(50)
            ? BigInteger.ZERO
            : BigInteger.TWO.pow(dice.chance(40) ? width - 1 : dice.below(width));
    value = value.add(BigInteger.valueOf(dice.between(-1, 2)));
    for (int bit = dice.chance(25) ? 0 : width; bit < width; bit++) {
      value = dice.chance(50) ? value.flipBit(bit) : value;
    }
    BigInteger modulus = BigInteger.TWO.pow(width);
    BigInteger padded = value.mod(modulus).add(modulus);
    if (dice.chance(30)) {
      return Expr.of("(_ bv" + value.mod(modulus) + " " + width + ")", type);
    }
    return Expr.of(
        width % 4 == 0
            ? "#x" + padded.toString(16).substring(1)
            : "#b" + padded.toString(2).substring(1),
        type);
  }

  Expr predicate(Type type, int depth) {
    if (dice.chance(2)) {
      return Expr.of("bvnego", Type.BOOL, terms.apply(type, depth));
    }
    String head =
        dice.chance(85)
            ? dice.pick("bvult", "bvule", "bvugt", "bvuge", "bvslt", "bvsle", "bvsgt", "bvsge")
            : dice.pick(
                "bvuaddo", "bvsaddo", "bvusubo", "bvssubo", "bvumulo", "bvsmulo", "bvsdivo");
    return Expr.of(head, Type.BOOL, operands(type, 2, depth + 1));
  }

  Expr conversionToInteger(int depth) {
    String head = dice.pick("ubv_to_int", "bv2nat", "sbv_to_int");
    return Expr.of(head, Type.INT, terms.apply(dice.pick(words), depth - 1));
  }

  Expr operation(Type type, int depth) {
    if (hasIntegers && dice.chance(15)) {
      String head = "(_ " + dice.pick("int_to_bv", "int2bv") + " " + type.width() + ")";
      return Expr.of(head, type, terms.apply(Type.INT, depth - 1));
    }
    if (dice.chance(35)) {
      return rearrangement(type, depth);
    }
    if (dice.chance(type.width() > 8 ? 5 : 20)) {
      String head = dice.pick("bvmul", "bvmul", "bvudiv", "bvurem", "bvsdiv", "bvsrem", "bvsmod");
      return Expr.of(head, type, operands(type, 2, depth));
    }
    return switch (dice.below(8)) {
      case 0 -> Expr.of(dice.pick("bvnot", "bvneg"), type, operands(type, 1, depth));
      case 1 -> Expr.of(dice.pick("bvshl", "bvlshr", "bvashr"), type, operands(type, 2, depth));
      case 2 ->
          Expr.of(
              dice.pick("bvsub", "bvsub", "bvnand", "bvnor", "bvxnor"),
              type,
              operands(type, 2, depth));
      case 3 -> Expr.of("bvmul", type, constant(type), terms.apply(type, depth - 1));
      case 4 ->
          Expr.of(
              "ite",
              type,
              terms.apply(Type.BOOL, depth),
              constant(type),
              terms.apply(type, depth - 1));
      default ->
          Expr.of(
              dice.pick("bvadd", "bvadd", "bvand", "bvor", "bvxor"),
              type,
              operands(type, dice.chance(20) ? 3 : 2, depth));
    };
  }

  private Expr rearrangement(Type type, int depth) {
    int width = type.width();
    int part = dice.between(1, width);
    return switch (dice.below(6)) {
      case 0 ->
          indexed(
              dice.pick("rotate_left ", "rotate_right ") + dice.below(2 * width),
              type,
              width,
              depth);
      case 1 ->
          indexed(dice.pick("zero_extend ", "sign_extend ") + (width - part), type, part, depth);
      case 2 ->
          width % part == 0
              ? indexed("repeat " + width / part, type, part, depth)
              : extraction(type, depth);
      case 3, 4 -> concatenation(type, depth);
      default -> extraction(type, depth);
    };
  }

  /** A single bit cannot be a concatenation, and is a comparison instead. */
  private Expr concatenation(Type type, int depth) {
    if (type.width() == 1) {
      return Expr.of("bvcomp", type, operands(dice.pick(words), 2, depth));
    }
    int upper = dice.between(1, type.width() - 1);
    return Expr.of("concat", type, operand(upper, depth), operand(type.width() - upper, depth));
  }

  private Expr extraction(Type type, int depth) {
    int source = dice.pick(words).width();
    source = source >= type.width() ? source : Math.min(WIDEST, type.width() + dice.below(4));
    int low = dice.between(0, source - type.width());
    String head = "(_ extract " + (low + type.width() - 1) + " " + low + ")";
    return Expr.of(head, type, terms.apply(Type.word(source), depth - 1));
  }

  private Expr indexed(String head, Type type, int operandWidth, int depth) {
    return Expr.of("(_ " + head + ")", type, operand(operandWidth, depth));
  }

  /** A word of an unusual width is often a slice of a usual one, so that the terms meet. */
  private Expr operand(int width, int depth) {
    Type type = Type.word(width);
    return !words.contains(type) && dice.chance(60)
        ? extraction(type, depth)
        : terms.apply(type, depth - 1);
  }

  private List<Expr> operands(Type type, int count, int depth) {
    return dice.several(count, count, () -> terms.apply(type, depth - 1));
  }
}
