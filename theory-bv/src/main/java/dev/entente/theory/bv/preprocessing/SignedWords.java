package dev.entente.theory.bv.preprocessing;

import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.theory.bv.terms.Indexed;
import dev.entente.theory.bv.terms.Operator;
import dev.entente.theory.bv.terms.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Gives an integer term the word that equals it in two's complement, if the term is made of
 * numerals and conversions of words. Each operation is done in a width in which it cannot overflow.
 */
final class SignedWords extends TermWalk<Optional<SignedWords.SignedWord>> {
  /** The word of an integer term, and whether a conversion is among the term's leaves. */
  record SignedWord(Term word, boolean hasConversion) {}

  /** A term that would need a wider word stays an integer. */
  private static final int MAX_WIDTH = 1024;

  static boolean isConversion(Term term) {
    return term.is(Operator.UBV_TO_INT) || term.is(Operator.SBV_TO_INT);
  }

  /** The low bits of a signed word, which may be more than it has. */
  static Term resized(Term word, int width) {
    int extra = width - Words.width(word);
    return extra < 0
        ? Indexed.extract(word, width - 1, 0)
        : Indexed.apply(Indexed.Kind.SIGN_EXTEND, extra, word);
  }

  @Override
  protected int childCount(Term term) {
    boolean isOperation =
        term.is(Arithmetic.ADD)
            || term.is(Arithmetic.MULTIPLY)
            || term.is(Core.ITE)
            || isFloorDivision(term);
    return isOperation && term.sort().isInt() ? term.arity() : 0;
  }

  private static Optional<SignedWord> ofLeaf(Term term) {
    if (term.isNumeral() && term.sort().isInt()) {
      BigInteger number = term.bigIntegerValue();
      return number.bitLength() >= MAX_WIDTH
          ? Optional.empty()
          : Optional.of(new SignedWord(Words.constant(number, number.bitLength() + 1), false));
    }
    if (isConversion(term)) {
      Term word = term.argument(0);
      int extra = term.is(Operator.UBV_TO_INT) ? 1 : 0;
      return Words.width(word) >= MAX_WIDTH
          ? Optional.empty()
          : Optional.of(new SignedWord(Indexed.apply(Indexed.Kind.ZERO_EXTEND, extra, word), true));
    }
    return Optional.empty();
  }

  private static boolean isFloorDivision(Term term) {
    return term.is(Arithmetic.DIV)
        && term.arity() == 2
        && term.argument(1).isNumeral()
        && term.argument(1).number().signum() > 0;
  }

  @Override
  protected Optional<SignedWord> leave(Term term) {
    if (childCount(term) == 0) {
      return ofLeaf(term);
    }
    List<Term> operands = new ArrayList<>();
    boolean hasConversion = false;
    for (int i = term.is(Core.ITE) ? 1 : 0; i < term.arity(); i++) {
      SignedWord operand = known(term.argument(i)).orElse(null);
      if (operand == null) {
        return Optional.empty();
      }
      operands.add(operand.word);
      hasConversion |= operand.hasConversion;
    }
    long width = widthFor(term, operands);
    return width > MAX_WIDTH
        ? Optional.empty()
        : Optional.of(new SignedWord(applied(term, operands, (int) width), hasConversion));
  }

  /** A width in which an operation cannot overflow. */
  private static long widthFor(Term term, List<Term> operands) {
    int widest = 0;
    long total = 0;
    for (Term operand : operands) {
      widest = Math.max(widest, Words.width(operand));
      total += Words.width(operand);
    }
    if (term.is(Arithmetic.ADD)) {
      return (long) widest + BigInteger.valueOf(operands.size() - 1L).bitLength();
    }
    return term.is(Core.ITE) ? widest : total;
  }

  private static Term applied(Term term, List<Term> operands, int width) {
    List<Term> wide = new ArrayList<>();
    for (Term operand : operands) {
      wide.add(resized(operand, width));
    }
    if (term.is(Core.ITE)) {
      return Terms.ite(term.argument(0), wide.get(0), wide.get(1));
    }
    if (term.is(Arithmetic.DIV)) {
      // Adding a multiple of the divisor makes the dividend positive, so the quotient is rounded
      // down.
      int dividendWidth = Words.width(operands.get(0));
      Term offset = Words.constant(BigInteger.ONE.shiftLeft(dividendWidth - 1), width);
      Term positive =
          Terms.apply(Operator.ADD, wide.get(0), Terms.apply(Operator.MUL, offset, wide.get(1)));
      Term quotient = Terms.apply(Operator.UDIV, positive, wide.get(1));
      return resized(Terms.apply(Operator.SUB, quotient, offset), dividendWidth);
    }
    return wide.size() == 1
        ? wide.get(0)
        : Terms.apply(term.is(Arithmetic.ADD) ? Operator.ADD : Operator.MUL, wide);
  }
}
