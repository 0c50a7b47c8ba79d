package dev.entente.theory.bv.terms;

import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.math.BigInteger;
import java.util.List;

/**
 * The meaning of each symbol, in terms of numbers, as SMT-LIB's FixedSizeBitVectors and QF_BV
 * define it. Models are checked against this class, which shares no code with the circuits.
 */
final class Semantics {
  private Semantics() {}

  static Term evaluate(Operator operator, List<Term> values) {
    if (operator == Operator.CHOICE) {
      return values.get(values.get(0).isTrue() ? 1 : 2);
    }
    Term result = values.get(0);
    for (int i = 1; i < values.size(); i++) {
      result = binary(operator, result, values.get(i));
    }
    return values.size() > 1 ? result : unary(operator, result);
  }

  private static Term unary(Operator operator, Term word) {
    int width = Words.width(word);
    BigInteger value = Words.value(word);
    return switch (operator) {
      case CONCAT -> word;
      case NOT -> Words.constant(value.not(), width);
      case NEG -> Words.constant(value.negate(), width);
      case NEGO -> exceedsSigned(Words.signed(value, width).negate(), width);
      case UBV_TO_INT, BV2NAT, BV2INT -> Conversions.integer(value);
      case SBV_TO_INT -> Conversions.integer(Words.signed(value, width));
      default -> throw new IllegalArgumentException(operator.spelling() + " is not unary");
    };
  }

  private static Term binary(Operator operator, Term left, Term right) {
    int width = Words.width(left);
    BigInteger a = Words.value(left);
    BigInteger b = Words.value(right);
    if (operator == Operator.CONCAT) {
      return Words.constant(a.shiftLeft(Words.width(right)).or(b), width + Words.width(right));
    }
    BigInteger signedA = Words.signed(a, width);
    BigInteger signedB = Words.signed(b, width);
    return switch (operator) {
      case COMP -> Words.constant(a.equals(b) ? 1 : 0, 1);
      case EQUAL -> Terms.bool(a.equals(b));
      case ULT, USUBO -> Terms.bool(a.compareTo(b) < 0);
      case ULE -> Terms.bool(a.compareTo(b) <= 0);
      case UGT -> Terms.bool(a.compareTo(b) > 0);
      case UGE -> Terms.bool(a.compareTo(b) >= 0);
      case SLT -> Terms.bool(signedA.compareTo(signedB) < 0);
      case SLE -> Terms.bool(signedA.compareTo(signedB) <= 0);
      case SGT -> Terms.bool(signedA.compareTo(signedB) > 0);
      case SGE -> Terms.bool(signedA.compareTo(signedB) >= 0);
      case UADDO -> Terms.bool(a.add(b).bitLength() > width);
      case UMULO -> Terms.bool(a.multiply(b).bitLength() > width);
      case SADDO -> exceedsSigned(signedA.add(signedB), width);
      case SSUBO -> exceedsSigned(signedA.subtract(signedB), width);
      case SMULO -> exceedsSigned(signedA.multiply(signedB), width);
      case SDIVO -> b.signum() == 0 ? Terms.FALSE : exceedsSigned(signedA.divide(signedB), width);
      case SDIV, SREM, SMOD, ASHR ->
          Words.constant(signed(operator, signedA, signedB, width), width);
      default -> Words.constant(unsigned(operator, a, b, width), width);
    };
  }

  private static BigInteger unsigned(Operator operator, BigInteger a, BigInteger b, int width) {
    return switch (operator) {
      case AND -> a.and(b);
      case OR -> a.or(b);
      case XOR -> a.xor(b);
      case NAND -> a.and(b).not();
      case NOR -> a.or(b).not();
      case XNOR -> a.xor(b).not();
      case ADD -> a.add(b);
      case SUB -> a.subtract(b);
      case MUL -> a.multiply(b);
      case UDIV -> b.signum() == 0 ? BigInteger.ONE.negate() : a.divide(b);
      case UREM -> b.signum() == 0 ? a : a.remainder(b);
      case SHL -> a.shiftLeft(distance(b, width));
      case LSHR -> a.shiftRight(distance(b, width));
      default -> throw new IllegalArgumentException(operator.spelling() + " is not binary");
    };
  }

  private static BigInteger signed(Operator operator, BigInteger a, BigInteger b, int width) {
    if (operator == Operator.ASHR) {
      return a.shiftRight(distance(Words.truncated(b, width), width));
    }
    if (operator == Operator.SDIV) {
      return b.signum() == 0 ? BigInteger.valueOf(a.signum() < 0 ? 1 : -1) : a.divide(b);
    }
    BigInteger remainder = b.signum() == 0 ? a : a.remainder(b);
    boolean signsDiffer = remainder.signum() * b.signum() < 0;
    return operator == Operator.SMOD && signsDiffer ? remainder.add(b) : remainder;
  }

  private static int distance(BigInteger shift, int width) {
    return shift.min(BigInteger.valueOf(width)).intValue();
  }

  private static Term exceedsSigned(BigInteger number, int width) {
    return Terms.bool(number.bitLength() >= width);
  }

  static Term evaluate(Indexed symbol, Term argument) {
    int index = symbol.index();
    boolean isNumber = argument.isNumeral();
    int width = isNumber ? index : Words.width(argument);
    BigInteger value = isNumber ? argument.number().numerator() : Words.value(argument);
    return switch (symbol.kind()) {
      case INT_TO_BV -> Words.constant(value, width);
      case EXTRACT -> Words.constant(value.shiftRight(symbol.low()), index - symbol.low() + 1);
      case ZERO_EXTEND -> Words.constant(value, width + index);
      case SIGN_EXTEND -> Words.constant(Words.signed(value, width), width + index);
      case REPEAT -> Words.constant(repeated(value, width, index), width * index);
      case ROTATE_LEFT ->
          Words.constant(repeated(value, width, 2).shiftRight(width - index % width), width);
      case ROTATE_RIGHT ->
          Words.constant(repeated(value, width, 2).shiftRight(index % width), width);
    };
  }

  /** At least so many copies of a word, side by side. */
  private static BigInteger repeated(BigInteger value, int width, int count) {
    BigInteger copies = value;
    for (int made = 1; made < count; made *= 2) {
      copies = copies.or(copies.shiftLeft(made * width));
    }
    return copies;
  }
}
