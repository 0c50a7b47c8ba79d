package dev.entente.api.term;

import java.math.BigInteger;
import java.util.List;

/**
 * The predicate {@code (_ divisible n)}: its argument is a multiple of {@code n}.
 *
 * @param divisor a positive integer
 */
public record Divisible(BigInteger divisor) implements Symbol {
  static final String SPELLING = "divisible";

  /** Checks that the divisor is positive. */
  public Divisible {
    if (divisor.signum() <= 0) {
      throw new SortException("the index of divisible must be positive, not " + divisor);
    }
  }

  @Override
  public String spelling() {
    return SPELLING;
  }

  @Override
  public List<String> indices() {
    return List.of(divisor.toString());
  }

  @Override
  public Signature signature() {
    return Signatures.ARITHMETIC;
  }

  @Override
  public Rank rank(List<Sort> given) {
    return Rank.uniform(1, Sort.INT, Sort.BOOL);
  }

  @Override
  public Term evaluate(List<Term> values, Model model) {
    return Terms.bool(values.get(0).number().numerator().mod(divisor).signum() == 0);
  }

  @Override
  public Term rewrite(Term application, Rewriter rewriter) {
    Term modulus = Terms.numeral(Rational.of(divisor), Sort.INT);
    Term remainder = rewriter.apply(Arithmetic.MOD, application.argument(0), modulus);
    return rewriter.apply(Arithmetic.LE, remainder, Terms.integer(0));
  }
}
