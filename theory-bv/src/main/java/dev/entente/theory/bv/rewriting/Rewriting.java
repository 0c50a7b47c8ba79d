package dev.entente.theory.bv.rewriting;

import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.theory.bv.terms.Indexed;
import dev.entente.theory.bv.terms.Operator;
import dev.entente.theory.bv.terms.Words;
import java.math.BigInteger;

/**
 * Simplifies one application whose arguments are simplified already. It folds constants, expresses
 * most symbols by a few, and passes those to the class that has their rules.
 *
 * <p>Some rules push an operation into the arguments, and call each other to do so. They count down
 * from {@link #DEPTH}, so neither the call stack nor the work grows with the depth of a term.
 */
public final class Rewriting {
  /** How many levels below the top of a term one simplification may reach. */
  static final int DEPTH = 4;

  private Rewriting() {}

  /** Simplifies an {@code =} or an {@code ite} over words. */
  public static Term simplifyCore(Term term, Rewriter rewriter) {
    return term.is(Core.EQ)
        ? new Equalities(rewriter).equal(term.argument(0), term.argument(1), DEPTH)
        : choice(term, rewriter);
  }

  /** Simplifies an application of an {@link Operator} or of an {@link Indexed} symbol. */
  public static Term simplify(Term term, Rewriter rewriter) {
    boolean isGround = true;
    for (int i = 0; isGround && i < term.arity(); i++) {
      isGround = term.argument(i).symbol().isValue();
    }
    if (isGround) {
      return term.symbol().evaluate(term.arguments(), Model.EMPTY);
    }
    return term.symbol() instanceof Indexed symbol
        ? simplify(symbol, term)
        : simplify((Operator) term.symbol(), term, rewriter);
  }

  private static Term simplify(Indexed symbol, Term term) {
    Term word = term.argument(0);
    int index = symbol.index();
    return switch (symbol.kind()) {
      case EXTRACT -> Slices.extract(word, index, symbol.low());
      case ZERO_EXTEND -> Slices.zeroExtend(word, index);
      case SIGN_EXTEND -> Slices.signExtend(word, index);
      case REPEAT ->
          Words.width(word) == 1 ? Slices.signExtend(word, index - 1) : index == 1 ? word : term;
      case ROTATE_LEFT, ROTATE_RIGHT ->
          Slices.rotateLeft(word, symbol.leftRotation(Words.width(word)));
      case INT_TO_BV -> word.symbol() instanceof Operator ? resized(word, index) : term;
    };
  }

  /** The word that a conversion to an integer and back gives. */
  private static Term resized(Term number, int width) {
    Term word = number.argument(0);
    int extra = width - Words.width(word);
    if (extra <= 0) {
      return Slices.extract(word, width - 1, 0);
    }
    return number.is(Operator.SBV_TO_INT)
        ? Slices.signExtend(word, extra)
        : Slices.zeroExtend(word, extra);
  }

  private static Term simplify(Operator operator, Term term, Rewriter rewriter) {
    Term left = term.argument(0);
    Term right = term.argument(term.arity() - 1);
    return switch (operator) {
      case CONCAT -> Slices.concat(term.arguments());
      case NOT -> Bitwise.not(left);
      case AND, OR, XOR -> Bitwise.apply(operator, term.arguments(), rewriter);
      case NAND -> Bitwise.not(Bitwise.apply(Operator.AND, term.arguments(), rewriter));
      case NOR -> Bitwise.not(Bitwise.apply(Operator.OR, term.arguments(), rewriter));
      case XNOR -> Bitwise.not(Bitwise.apply(Operator.XOR, term.arguments(), rewriter));
      case COMP -> Choices.bit(rewriter.apply(Core.EQ, left, right));
      case EQUAL -> rewriter.apply(Core.EQ, left, right);
      case CHOICE -> choice(term, rewriter);
      case NEG -> Sum.difference(Words.constant(0, Words.width(left)), left);
      case SUB -> Sum.difference(left, right);
      case ADD -> sum(term);
      case MUL -> product(term);
      case UDIV, UREM -> Words.isConstant(right) ? Divisions.byConstant(term) : term;
      case SHL, LSHR, ASHR -> shift(operator, term);
      case ULT, USUBO -> less(Operator.ULT, left, right, rewriter);
      case UGT -> less(Operator.ULT, right, left, rewriter);
      case ULE -> rewriter.not(less(Operator.ULT, right, left, rewriter));
      case UGE -> rewriter.not(less(Operator.ULT, left, right, rewriter));
      case SLT -> less(Operator.SLT, left, right, rewriter);
      case SGT -> less(Operator.SLT, right, left, rewriter);
      case SLE -> rewriter.not(less(Operator.SLT, right, left, rewriter));
      case SGE -> rewriter.not(less(Operator.SLT, left, right, rewriter));
      case UBV_TO_INT, BV2NAT, BV2INT -> unsignedNumber(left, rewriter);
      case SDIV, SREM, SMOD, NEGO, UADDO, SADDO, SSUBO, UMULO, SMULO, SDIVO, SBV_TO_INT -> term;
    };
  }

  /** Words that are put side by side by adding them make no carry. */
  private static Term sum(Term term) {
    Term left = term.argument(0);
    Term right = term.argument(term.arity() - 1);
    boolean hasSlices = term.arity() == 2 && left.is(Operator.CONCAT) && right.is(Operator.CONCAT);
    Term joined = hasSlices ? Bitwise.sliced(Operator.ADD, left, right) : null;
    return joined != null ? joined : Sum.of(term.arguments());
  }

  private static Term product(Term term) {
    Term undone = Divisions.timesDivisor(term);
    return undone != null ? undone : Sum.product(term.arguments());
  }

  private static Term choice(Term term, Rewriter rewriter) {
    Term condition = term.argument(0);
    Term then = term.argument(1);
    Term otherwise = term.argument(2);
    if (Choices.isFormula(then) || Choices.isFormula(otherwise)) {
      return Choices.bit(
          rewriter.apply(
              Core.ITE,
              Choices.asAtom(condition),
              Choices.isSet(then, rewriter),
              Choices.isSet(otherwise, rewriter)));
    }
    return Choices.choice(condition, then, otherwise);
  }

  private static Term unsignedNumber(Term word, Rewriter rewriter) {
    if (Indexed.of(word, Indexed.Kind.INT_TO_BV) != null) {
      Rational modulus = Rational.of(BigInteger.ONE.shiftLeft(Words.width(word)));
      return rewriter.apply(Arithmetic.MOD, word.argument(0), Terms.numeral(modulus, Sort.INT));
    }
    return Terms.apply(Operator.UBV_TO_INT, word);
  }

  private static Term shift(Operator operator, Term term) {
    Term word = term.argument(0);
    if (Words.isConstant(term.argument(1))) {
      BigInteger distance =
          Words.value(term.argument(1)).min(BigInteger.valueOf(Words.width(word)));
      return Slices.shift(operator, word, distance.intValue());
    }
    return Words.isZero(word) ? word : term;
  }

  /** A strict comparison. Next to either end of the range, it is false or a matter of equality. */
  private static Term less(Operator relation, Term left, Term right, Rewriter rewriter) {
    if (left.equals(right)) {
      return Terms.FALSE;
    }
    boolean boundsBelow = Words.isConstant(left);
    if (boundsBelow || Words.isConstant(right)) {
      int width = Words.width(left);
      BigInteger least =
          relation == Operator.ULT ? BigInteger.ZERO : BigInteger.ONE.shiftLeft(width - 1);
      BigInteger greatest = least.subtract(BigInteger.ONE);
      BigInteger end = boundsBelow ? greatest : least;
      BigInteger bound = Words.value(boundsBelow ? left : right);
      Term word = boundsBelow ? right : left;
      BigInteger solutions =
          Words.truncated(boundsBelow ? end.subtract(bound) : bound.subtract(end), width);
      if (solutions.signum() == 0) {
        return Terms.FALSE;
      }
      if (solutions.equals(BigInteger.ONE)) {
        return rewriter.apply(Core.EQ, word, Words.constant(end, width));
      }
      if (solutions.bitCount() == width) {
        return rewriter.not(rewriter.apply(Core.EQ, left, right));
      }
    }
    return Terms.apply(relation, left, right);
  }
}
