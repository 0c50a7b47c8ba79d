package dev.entente.theory.bv;

import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.theory.bv.terms.Indexed;
import dev.entente.theory.bv.terms.Operator;
import dev.entente.theory.bv.terms.Words;
import java.math.BigInteger;

/**
 * Builds the terms of bit-vectors, and reads their values in a model. Each operation is that of
 * SMT-LIB, whose name its comment gives. A bit-vector has no sign of its own: the operations whose
 * names start with {@code signed} read it in two's complement. Use {@link Terms#eq} and {@link
 * Terms#ite} as for any sort. Some names, such as {@code add} and {@code not}, are also in {@link
 * Terms}, so import at most one of the two classes statically.
 *
 * <p>Operands of unsuitable sorts cause a {@link dev.entente.api.term.SortException}, and a width
 * above {@link #MAX_WIDTH} an {@link dev.entente.api.UnsupportedFeatureException}.
 */
public final class BitVectors {
  /** The most bits that a bit-vector may have. */
  public static final int MAX_WIDTH = Words.MAX_WIDTH;

  private BitVectors() {}

  /** The sort {@code (_ BitVec width)}. */
  public static Sort sort(int width) {
    return Words.sort(width);
  }

  /** Whether a sort is one of bit-vectors. */
  public static boolean isBitVector(Sort sort) {
    return Words.isWord(sort);
  }

  /** The number of bits in a sort of bit-vectors. */
  public static int width(Sort sort) {
    return Words.width(sort);
  }

  /** The bit-vector that has the low bits of a number, in two's complement. */
  public static Term value(long number, int width) {
    return Words.constant(number, width);
  }

  /** The bit-vector that has the low bits of a number, in two's complement. */
  public static Term value(BigInteger number, int width) {
    return Words.constant(number, width);
  }

  /**
   * A value, such as a model gives, as a number that is not negative.
   *
   * @throws IllegalArgumentException if the term is not a value
   */
  public static BigInteger unsignedValue(Term value) {
    return Words.value(value);
  }

  /**
   * A value, read in two's complement.
   *
   * @throws IllegalArgumentException if the term is not a value
   */
  public static BigInteger signedValue(Term value) {
    return Words.signed(Words.value(value), Words.width(value));
  }

  /**
   * The {@link #unsignedValue} as a {@code long}. A value of 64 bits fills the {@code long}, as
   * {@link Long#toUnsignedString} expects.
   *
   * @throws IllegalArgumentException if the term is not a value
   * @throws ArithmeticException if the number needs more than 64 bits
   */
  public static long unsignedLongValue(Term value) {
    return toLong(unsignedValue(value), Long.SIZE, value);
  }

  /**
   * The {@link #signedValue} as a {@code long}. Casting the result to the Java type of the same
   * width keeps every bit.
   *
   * @throws IllegalArgumentException if the term is not a value
   * @throws ArithmeticException if the number is too large for a {@code long}
   */
  public static long signedLongValue(Term value) {
    return toLong(signedValue(value), Long.SIZE - 1, value);
  }

  private static long toLong(BigInteger number, int maxBitLength, Term value) {
    if (number.bitLength() > maxBitLength) {
      throw new ArithmeticException(value + " needs more than 64 bits");
    }
    return number.longValue();
  }

  /** {@code concat}: the operands side by side, the most significant first. */
  public static Term concat(Term... operands) {
    return Terms.apply(Operator.CONCAT, operands);
  }

  /**
   * {@code extract}: the bits from {@code high} down to {@code low}, both included; bit 0 is the
   * least significant.
   */
  public static Term extract(Term operand, int high, int low) {
    return Indexed.extract(operand, high, low);
  }

  /** {@code zero_extend}: the same unsigned number in more bits. */
  public static Term zeroExtend(Term operand, int extraBits) {
    return Indexed.apply(Indexed.Kind.ZERO_EXTEND, extraBits, operand);
  }

  /** {@code sign_extend}: the same signed number in more bits. */
  public static Term signExtend(Term operand, int extraBits) {
    return Indexed.apply(Indexed.Kind.SIGN_EXTEND, extraBits, operand);
  }

  /** {@code repeat}: so many copies side by side. */
  public static Term repeat(Term operand, int count) {
    return Indexed.apply(Indexed.Kind.REPEAT, count, operand);
  }

  /** {@code rotate_left}: the bits that leave at the top come in at the bottom. */
  public static Term rotateLeft(Term operand, int distance) {
    return Indexed.apply(Indexed.Kind.ROTATE_LEFT, distance, operand);
  }

  /** {@code rotate_right}: the bits that leave at the bottom come in at the top. */
  public static Term rotateRight(Term operand, int distance) {
    return Indexed.apply(Indexed.Kind.ROTATE_RIGHT, distance, operand);
  }

  /** {@code bvnot}: each bit flipped. */
  public static Term not(Term operand) {
    return Terms.apply(Operator.NOT, operand);
  }

  /** {@code bvand}: the bitwise conjunction of two or more operands. */
  public static Term and(Term... operands) {
    return Terms.apply(Operator.AND, operands);
  }

  /** {@code bvor}: the bitwise disjunction of two or more operands. */
  public static Term or(Term... operands) {
    return Terms.apply(Operator.OR, operands);
  }

  /** {@code bvxor}: the bitwise exclusive or of two or more operands. */
  public static Term xor(Term... operands) {
    return Terms.apply(Operator.XOR, operands);
  }

  /** {@code bvnand}: the complement of {@link #and}. */
  public static Term nand(Term left, Term right) {
    return Terms.apply(Operator.NAND, left, right);
  }

  /** {@code bvnor}: the complement of {@link #or}. */
  public static Term nor(Term left, Term right) {
    return Terms.apply(Operator.NOR, left, right);
  }

  /** {@code bvxnor}: the complement of {@link #xor}. */
  public static Term xnor(Term left, Term right) {
    return Terms.apply(Operator.XNOR, left, right);
  }

  /** {@code bvcomp}: one bit, which is 1 if the operands are equal. */
  public static Term equalityBit(Term left, Term right) {
    return Terms.apply(Operator.COMP, left, right);
  }

  /** {@code bvneg}: the negation in two's complement. */
  public static Term negate(Term operand) {
    return Terms.apply(Operator.NEG, operand);
  }

  /** {@code bvadd}: the low bits of the sum of two or more operands. */
  public static Term add(Term... operands) {
    return Terms.apply(Operator.ADD, operands);
  }

  /** {@code bvsub}: the low bits of the difference. */
  public static Term subtract(Term left, Term right) {
    return Terms.apply(Operator.SUB, left, right);
  }

  /** {@code bvmul}: the low bits of the product of two or more operands. */
  public static Term multiply(Term... operands) {
    return Terms.apply(Operator.MUL, operands);
  }

  /** {@code bvudiv}: the quotient, rounded down; all ones if the divisor is zero. */
  public static Term unsignedDivide(Term left, Term right) {
    return Terms.apply(Operator.UDIV, left, right);
  }

  /** {@code bvurem}: the remainder; the dividend if the divisor is zero. */
  public static Term unsignedRemainder(Term left, Term right) {
    return Terms.apply(Operator.UREM, left, right);
  }

  /**
   * {@code bvsdiv}: Java's {@code /}; if the divisor is zero, 1 for a negative dividend and else
   * -1.
   */
  public static Term signedDivide(Term left, Term right) {
    return Terms.apply(Operator.SDIV, left, right);
  }

  /** {@code bvsrem}: Java's {@code %}; the dividend if the divisor is zero. */
  public static Term signedRemainder(Term left, Term right) {
    return Terms.apply(Operator.SREM, left, right);
  }

  /** {@code bvsmod}: Java's {@code Math.floorMod}; the dividend if the divisor is zero. */
  public static Term signedModulo(Term left, Term right) {
    return Terms.apply(Operator.SMOD, left, right);
  }

  /** {@code bvshl}: zeros come in. Unlike in Java, the distance is not taken modulo the width. */
  public static Term shiftLeft(Term left, Term right) {
    return Terms.apply(Operator.SHL, left, right);
  }

  /** {@code bvlshr}: zeros come in. */
  public static Term unsignedShiftRight(Term left, Term right) {
    return Terms.apply(Operator.LSHR, left, right);
  }

  /** {@code bvashr}: copies of the sign come in. */
  public static Term signedShiftRight(Term left, Term right) {
    return Terms.apply(Operator.ASHR, left, right);
  }

  /** {@code bvult}: whether the left operand is less than the right. */
  public static Term unsignedLt(Term left, Term right) {
    return Terms.apply(Operator.ULT, left, right);
  }

  /** {@code bvule}: whether the left operand is at most the right. */
  public static Term unsignedLe(Term left, Term right) {
    return Terms.apply(Operator.ULE, left, right);
  }

  /** {@code bvugt}: whether the left operand is greater than the right. */
  public static Term unsignedGt(Term left, Term right) {
    return Terms.apply(Operator.UGT, left, right);
  }

  /** {@code bvuge}: whether the left operand is at least the right. */
  public static Term unsignedGe(Term left, Term right) {
    return Terms.apply(Operator.UGE, left, right);
  }

  /** {@code bvslt}: whether the left operand is less than the right. */
  public static Term signedLt(Term left, Term right) {
    return Terms.apply(Operator.SLT, left, right);
  }

  /** {@code bvsle}: whether the left operand is at most the right. */
  public static Term signedLe(Term left, Term right) {
    return Terms.apply(Operator.SLE, left, right);
  }

  /** {@code bvsgt}: whether the left operand is greater than the right. */
  public static Term signedGt(Term left, Term right) {
    return Terms.apply(Operator.SGT, left, right);
  }

  /** {@code bvsge}: whether the left operand is at least the right. */
  public static Term signedGe(Term left, Term right) {
    return Terms.apply(Operator.SGE, left, right);
  }

  /** {@code bvnego}: whether the operand is the least signed number. */
  public static Term signedNegateOverflows(Term operand) {
    return Terms.apply(Operator.NEGO, operand);
  }

  /** {@code bvuaddo}: whether the exact sum does not fit. */
  public static Term unsignedAddOverflows(Term left, Term right) {
    return Terms.apply(Operator.UADDO, left, right);
  }

  /** {@code bvusubo}: whether the exact difference does not fit. */
  public static Term unsignedSubtractOverflows(Term left, Term right) {
    return Terms.apply(Operator.USUBO, left, right);
  }

  /** {@code bvumulo}: whether the exact product does not fit. */
  public static Term unsignedMultiplyOverflows(Term left, Term right) {
    return Terms.apply(Operator.UMULO, left, right);
  }

  /** {@code bvsaddo}: whether the exact sum does not fit. */
  public static Term signedAddOverflows(Term left, Term right) {
    return Terms.apply(Operator.SADDO, left, right);
  }

  /** {@code bvssubo}: whether the exact difference does not fit. */
  public static Term signedSubtractOverflows(Term left, Term right) {
    return Terms.apply(Operator.SSUBO, left, right);
  }

  /** {@code bvsmulo}: whether the exact product does not fit. */
  public static Term signedMultiplyOverflows(Term left, Term right) {
    return Terms.apply(Operator.SMULO, left, right);
  }

  /** {@code bvsdivo}: whether the least signed number is divided by -1. */
  public static Term signedDivideOverflows(Term left, Term right) {
    return Terms.apply(Operator.SDIVO, left, right);
  }

  /** {@code ubv_to_int}: the unsigned number, as a term of sort Int. */
  public static Term unsignedToInteger(Term operand) {
    return Terms.apply(Operator.UBV_TO_INT, operand);
  }

  /** {@code sbv_to_int}: the signed number, as a term of sort Int. */
  public static Term signedToInteger(Term operand) {
    return Terms.apply(Operator.SBV_TO_INT, operand);
  }

  /** {@code int_to_bv}: the low bits of a term of sort Int, in two's complement. */
  public static Term fromInteger(Term number, int width) {
    return Indexed.apply(Indexed.Kind.INT_TO_BV, width, number);
  }
}
