package dev.entente.theory.bv.terms;

import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value of a bit-vector sort. It is written in hexadecimal if four divides its width, and else in
 * binary.
 *
 * @param value the bits as an unsigned number; any other number is reduced to that range
 */
public record Constant(BigInteger value, int width) implements Symbol {
  public Constant {
    value = Words.truncated(value, Words.requireWidth(width));
  }

  @Override
  public String spelling() {
    boolean hexadecimal = width % 4 == 0;
    int radix = hexadecimal ? 16 : 2;
    String digits =
        value.bitLength() < Long.SIZE
            ? Long.toString(value.longValue(), radix)
            : value.toString(radix);
    int padding = (hexadecimal ? width / 4 : width) - digits.length();
    return (hexadecimal ? "#x" : "#b") + "0".repeat(padding) + digits;
  }

  @Override
  public boolean isValue() {
    return true;
  }

  @Override
  public Signature signature() {
    return BitVectorSignature.INSTANCE;
  }

  @Override
  public Rank rank(List<Sort> given) {
    return new Rank(List.of(), Words.sort(width));
  }

  @Override
  public Term evaluate(List<Term> values, Model model) {
    return Terms.apply(this);
  }

  // Written out because a record's own equals costs tens of milliseconds on its first call.
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Constant other && width == other.width && value.equals(other.value);
  }

  @Override
  public int hashCode() {
    return 31 * value.hashCode() + width;
  }
}
