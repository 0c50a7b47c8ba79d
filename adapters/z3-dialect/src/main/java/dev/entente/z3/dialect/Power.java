package dev.entente.z3.dialect;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.math.BigInteger;
import java.util.List;

/**
 * Z3's {@code ^}, for a constant base and a constant integer exponent. It is a symbol, and is not
 * worked out by the reader, because its arguments may be the parameters of a definition. It differs
 * from the standard's {@code **}: {@code (^ 2 (- 1))} is a half, and {@code (^ 0 0)} is
 * unspecified.
 */
enum Power implements Symbol {
  /** The power of reals. */
  REAL_POWER;

  static final String SPELLING = "^";

  /**
   * The power. It is an Int where it is plainly an integer, so that it fits wherever a numeral
   * does.
   */
  static Term of(Term base, Term exponent) {
    Term power = Terms.apply(REAL_POWER, base, exponent);
    return base.sort().isInt() && exponent.sort().isInt() && isNaturalNumber(exponent)
        ? Terms.apply(Arithmetic.TO_INT, power)
        : power;
  }

  /** Knows a numeral, and an operation on numerals, such as {@code (- 32 1)}. */
  private static boolean isNaturalNumber(Term term) {
    if (!term.isNumeral() && !(term.symbol() instanceof Arithmetic)) {
      return false;
    }
    for (Term operand : term.arguments()) {
      if (!operand.isNumeral()) {
        return false;
      }
    }
    Term value = Rewriter.minimal().rewrite(term);
    return value.isNumeral() && value.number().signum() >= 0;
  }

  @Override
  public String spelling() {
    return SPELLING;
  }

  @Override
  public Signature signature() {
    return Signatures.ARITHMETIC;
  }

  @Override
  public Rank rank(List<Sort> given) {
    return Rank.uniform(2, Sort.REAL, Sort.REAL);
  }

  @Override
  public Term evaluate(List<Term> values, Model model) {
    Rational base = values.get(0).number();
    Rational exponent = values.get(1).number();
    if (!exponent.isInteger()) {
      throw new UnsupportedFeatureException("^ is supported only with an integer exponent");
    }
    if (base.isZero() && exponent.signum() <= 0) {
      throw new UnsupportedFeatureException("(^ 0 n) is supported only for a positive n");
    }
    Rational power =
        raise(base.numerator(), exponent.abs()).divide(raise(base.denominator(), exponent.abs()));
    return Terms.real(exponent.signum() < 0 ? power.inverse() : power);
  }

  /** The standard's power, which refuses a result that is too large. */
  private static Rational raise(BigInteger base, Rational exponent) {
    List<Term> operands =
        List.of(Terms.numeral(Rational.of(base), Sort.INT), Terms.numeral(exponent, Sort.INT));
    return Arithmetic.POWER.evaluate(operands, Model.EMPTY).number();
  }

  @Override
  public Term rewrite(Term application, Rewriter rewriter) {
    Term exponent = application.argument(1);
    if (application.argument(0).isNumeral() && exponent.isNumeral()) {
      return evaluate(application.arguments(), Model.EMPTY);
    }
    if (exponent.isNumeral() && exponent.number().equals(Rational.ONE)) {
      return application.argument(0);
    }
    throw new UnsupportedFeatureException(
        "non-linear arithmetic is not supported: " + application + " is a power of a variable");
  }
}
