package dev.entente.api.term;

import dev.entente.api.UnsupportedFeatureException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fixed number, which may be negative and, if Real, a fraction.
 *
 * @param value the number
 * @param sort Int or Real
 */
public record Numeral(Rational value, Sort sort) implements Symbol {
  private static final int MAX_COMPUTED_DIGITS = 100_000;

  /** Enough for that many decimal digits. */
  private static final int MAX_COMPUTED_BITS = 332_193;

  /** Checks that the number has the sort. */
  public Numeral {
    if (!sort.isReal() && !(sort.isInt() && value.isInteger())) {
      throw new SortException(value + " does not have sort " + sort);
    }
  }

  /**
   * Returns a computed number, unless it is too large to work with. Forty nested squarings would
   * exhaust the memory.
   */
  static Rational requireSizeLimit(Rational number) {
    if (!number.isSmall()
        && Math.max(number.numerator().bitLength(), number.denominator().bitLength())
            > MAX_COMPUTED_BITS) {
      throw tooLarge();
    }
    return number;
  }

  /** The exact value of a decimal, unless its exponent would make that too large. */
  static Rational valueOf(BigDecimal decimal) {
    if (Math.abs((long) decimal.scale()) > MAX_COMPUTED_DIGITS) {
      throw tooLarge();
    }
    BigDecimal scaled = decimal.setScale(Math.max(decimal.scale(), 0));
    return Rational.of(scaled.unscaledValue(), BigInteger.TEN.pow(scaled.scale()));
  }

  private static UnsupportedFeatureException tooLarge() {
    return new UnsupportedFeatureException(
        "a computed number may have at most " + MAX_COMPUTED_DIGITS + " digits");
  }

  @Override
  public String spelling() {
    return value.toString();
  }

  @Override
  public boolean isValue() {
    return true;
  }

  @Override
  public Signature signature() {
    return Signatures.ARITHMETIC;
  }

  @Override
  public Rank rank(List<Sort> given) {
    return new Rank(List.of(), sort);
  }

  @Override
  public Term evaluate(List<Term> values, Model model) {
    return Terms.numeral(value, sort);
  }

  // Written out because a record's own equals costs tens of milliseconds on its first call.
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Numeral other && value.equals(other.value) && sort.equals(other.sort);
  }

  @Override
  public int hashCode() {
    return value.hashCode() + sort.hashCode();
  }
}
