package dev.entente.javasmt;

import static com.google.common.base.Preconditions.checkArgument;

import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.theory.bv.BitVectors;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.sosy_lab.java_smt.api.BitvectorFormula;
import org.sosy_lab.java_smt.api.BitvectorFormulaManager;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.FormulaType.BitvectorType;
import org.sosy_lab.java_smt.api.NumeralFormula.IntegerFormula;
import org.sosy_lab.java_smt.basicimpl.AbstractFormulaManager;

/**
 * Makes the formulas of bit-vectors. It does not extend JavaSMT's {@code
 * AbstractBitvectorFormulaManager}, whose final method {@code distinct} overflows in version 5.0.1,
 * and so takes any two bit-vectors of 64 bits to be equal.
 */
final class Bitvectors implements BitvectorFormulaManager {
  private final Creator creator;

  Bitvectors(Creator creator) {
    this.creator = creator;
  }

  private BitvectorFormula vector(Supplier<Term> term) {
    return (BitvectorFormula) creator.encapsulateWithTypeOf(Refusals.translating(term));
  }

  private BitvectorFormula vector(BinaryOperator<Term> operation, Formula left, Formula right) {
    return vector(() -> operation.apply(creator.term(left), creator.term(right)));
  }

  private BooleanFormula test(BinaryOperator<Term> relation, Formula left, Formula right) {
    return creator.encapsulateBoolean(
        Refusals.translating(() -> relation.apply(creator.term(left), creator.term(right))));
  }

  @Override
  public BitvectorFormula makeBitvector(int length, long number) {
    return makeBitvector(length, BigInteger.valueOf(number));
  }

  @Override
  public BitvectorFormula makeBitvector(int length, BigInteger number) {
    checkArgument(
        number.bitLength() + (number.signum() < 0 ? 1 : 0) <= length,
        "%s does not fit a bit-vector of %s bits",
        number,
        length);
    return vector(() -> BitVectors.value(number, length));
  }

  @Override
  public BitvectorFormula makeBitvector(int length, IntegerFormula number) {
    return vector(() -> BitVectors.fromInteger(creator.term(number), length));
  }

  @Override
  public IntegerFormula toIntegerFormula(BitvectorFormula bits, boolean signed) {
    Term term = creator.term(bits);
    return creator.encapsulate(
        FormulaType.IntegerType,
        signed ? BitVectors.signedToInteger(term) : BitVectors.unsignedToInteger(term));
  }

  @Override
  public BitvectorFormula makeVariable(int length, String name) {
    AbstractFormulaManager.checkVariableName(name);
    return vector(() -> creator.makeVariable(BitVectors.sort(length), name));
  }

  @Override
  public BitvectorFormula makeVariable(BitvectorType type, String name) {
    return makeVariable(type.getSize(), name);
  }

  @Override
  public int getLength(BitvectorFormula bits) {
    return BitVectors.width(creator.term(bits).sort());
  }

  @Override
  public BitvectorFormula negate(BitvectorFormula bits) {
    return vector(() -> BitVectors.negate(creator.term(bits)));
  }

  @Override
  public BitvectorFormula not(BitvectorFormula bits) {
    return vector(() -> BitVectors.not(creator.term(bits)));
  }

  @Override
  public BitvectorFormula add(BitvectorFormula left, BitvectorFormula right) {
    return vector(BitVectors::add, left, right);
  }

  @Override
  public BitvectorFormula subtract(BitvectorFormula left, BitvectorFormula right) {
    return vector(BitVectors::subtract, left, right);
  }

  @Override
  public BitvectorFormula multiply(BitvectorFormula left, BitvectorFormula right) {
    return vector(BitVectors::multiply, left, right);
  }

  @Override
  public BitvectorFormula and(BitvectorFormula left, BitvectorFormula right) {
    return vector(BitVectors::and, left, right);
  }

  @Override
  public BitvectorFormula or(BitvectorFormula left, BitvectorFormula right) {
    return vector(BitVectors::or, left, right);
  }

  @Override
  public BitvectorFormula xor(BitvectorFormula left, BitvectorFormula right) {
    return vector(BitVectors::xor, left, right);
  }

  @Override
  public BitvectorFormula concat(BitvectorFormula left, BitvectorFormula right) {
    return vector(BitVectors::concat, left, right);
  }

  @Override
  public BitvectorFormula shiftLeft(BitvectorFormula left, BitvectorFormula right) {
    return vector(BitVectors::shiftLeft, left, right);
  }

  @Override
  public BitvectorFormula smodulo(BitvectorFormula left, BitvectorFormula right) {
    return vector(BitVectors::signedModulo, left, right);
  }

  @Override
  public BitvectorFormula divide(BitvectorFormula left, BitvectorFormula right, boolean signed) {
    return vector(signed ? BitVectors::signedDivide : BitVectors::unsignedDivide, left, right);
  }

  @Override
  public BitvectorFormula remainder(BitvectorFormula left, BitvectorFormula right, boolean signed) {
    return vector(
        signed ? BitVectors::signedRemainder : BitVectors::unsignedRemainder, left, right);
  }

  @Override
  public BitvectorFormula shiftRight(
      BitvectorFormula left, BitvectorFormula right, boolean signed) {
    return vector(
        signed ? BitVectors::signedShiftRight : BitVectors::unsignedShiftRight, left, right);
  }

  @Override
  public BooleanFormula equal(BitvectorFormula left, BitvectorFormula right) {
    return test(Terms::eq, left, right);
  }

  @Override
  public BooleanFormula greaterThan(BitvectorFormula left, BitvectorFormula right, boolean signed) {
    return test(signed ? BitVectors::signedGt : BitVectors::unsignedGt, left, right);
  }

  @Override
  public BooleanFormula greaterOrEquals(
      BitvectorFormula left, BitvectorFormula right, boolean signed) {
    return test(signed ? BitVectors::signedGe : BitVectors::unsignedGe, left, right);
  }

  @Override
  public BooleanFormula lessThan(BitvectorFormula left, BitvectorFormula right, boolean signed) {
    return test(signed ? BitVectors::signedLt : BitVectors::unsignedLt, left, right);
  }

  @Override
  public BooleanFormula lessOrEquals(
      BitvectorFormula left, BitvectorFormula right, boolean signed) {
    return test(signed ? BitVectors::signedLe : BitVectors::unsignedLe, left, right);
  }

  @Override
  public BooleanFormula distinct(List<BitvectorFormula> vectors) {
    return creator.encapsulateBoolean(
        Refusals.translating(() -> Terms.distinct(creator.terms(vectors))));
  }

  @Override
  public BitvectorFormula extract(BitvectorFormula bits, int high, int low) {
    return vector(() -> BitVectors.extract(creator.term(bits), high, low));
  }

  @Override
  public BitvectorFormula extend(BitvectorFormula bits, int extraBits, boolean signed) {
    return vector(
        () ->
            signed
                ? BitVectors.signExtend(creator.term(bits), extraBits)
                : BitVectors.zeroExtend(creator.term(bits), extraBits));
  }

  @Override
  public BitvectorFormula rotateLeft(BitvectorFormula bits, int distance) {
    return vector(() -> BitVectors.rotateLeft(creator.term(bits), distance));
  }

  @Override
  public BitvectorFormula rotateRight(BitvectorFormula bits, int distance) {
    return vector(() -> BitVectors.rotateRight(creator.term(bits), distance));
  }

  @Override
  public BitvectorFormula rotateLeft(BitvectorFormula bits, BitvectorFormula distance) {
    return rotate(bits, distance, BitVectors::shiftLeft, BitVectors::unsignedShiftRight);
  }

  @Override
  public BitvectorFormula rotateRight(BitvectorFormula bits, BitvectorFormula distance) {
    return rotate(bits, distance, BitVectors::unsignedShiftRight, BitVectors::shiftLeft);
  }

  /** Shifts one way by the unsigned distance modulo the length, and the other way by the rest. */
  private BitvectorFormula rotate(
      BitvectorFormula bits,
      BitvectorFormula distance,
      BinaryOperator<Term> forth,
      BinaryOperator<Term> back) {
    Term length = BitVectors.value(getLength(bits), getLength(bits));
    return vector(
        (operand, unbounded) -> {
          Term shift = BitVectors.unsignedRemainder(unbounded, length);
          return BitVectors.or(
              forth.apply(operand, shift), back.apply(operand, BitVectors.subtract(length, shift)));
        },
        bits,
        distance);
  }
}
