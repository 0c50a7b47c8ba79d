package dev.entente.theory.bv.terms;

import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The definitions of the conversions between words and integers. A conversion is a variable to
 * every theory, and its definition says that the integer is a weighted sum of the word's bits. So
 * arithmetic and bit-vectors share only truth values, and no term.
 */
final class Conversions {
  private Conversions() {}

  /** The formula that a word, an application of {@code int_to_bv}, has its argument's low bits. */
  static Term wordOf(Term conversion) {
    Term modulus = integer(BigInteger.ONE.shiftLeft(Words.width(conversion)));
    return numberOf(
        conversion, false, Terms.apply(Arithmetic.MOD, conversion.argument(0), modulus));
  }

  /** The formula that a word stands for a number. */
  static Term numberOf(Term word, boolean signed, Term number) {
    int width = Words.width(word);
    List<Term> conjuncts = new ArrayList<>();
    List<Term> summands = new ArrayList<>(List.of(Terms.integer(0)));
    for (int i = 0; i < width; i++) {
      Term isSet = Terms.eq(Indexed.extract(word, i, i), Words.constant(1, 1));
      Term digit = Terms.ite(isSet, Terms.integer(1), Terms.integer(0));
      // With these bounds, arithmetic knows the range of the number before any bit is decided.
      conjuncts.add(Terms.ge(digit, Terms.integer(0)));
      conjuncts.add(Terms.le(digit, Terms.integer(1)));
      BigInteger weight = BigInteger.ONE.shiftLeft(i);
      summands.add(
          Terms.multiply(integer(signed && i == width - 1 ? weight.negate() : weight), digit));
    }
    Term sum = Terms.apply(Arithmetic.ADD, summands);
    conjuncts.add(Terms.le(number, sum));
    conjuncts.add(Terms.ge(number, sum));
    return Terms.apply(Core.AND, conjuncts);
  }

  static Term integer(BigInteger value) {
    return Terms.numeral(Rational.of(value), Sort.INT);
  }
}
