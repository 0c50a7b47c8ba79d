package dev.entente.theory.bv.terms;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.theory.bv.rewriting.Rewriting;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A symbol of bit-vectors that has indices, such as {@code (_ extract 7 0)}.
 *
 * @param index the only index, or the highest bit of an extraction
 * @param low the lowest bit of an extraction; 0 for the other kinds
 */
public record Indexed(Kind kind, int index, int low) implements Symbol {
  /** The operations. Each is spelled as its name in lower case. */
  public enum Kind {
    EXTRACT,
    ZERO_EXTEND,
    SIGN_EXTEND,
    REPEAT,
    ROTATE_LEFT,
    ROTATE_RIGHT,
    INT_TO_BV;

    private final String spelling = name().toLowerCase(Locale.ROOT);
  }

  public Indexed {
    if (index < 0 || low < 0) {
      throw new SortException("an index of " + kind.spelling + " cannot be negative");
    }
  }

  /** Applies a symbol with one index. */
  public static Term apply(Kind kind, int index, Term argument) {
    return Terms.apply(new Indexed(kind, index, 0), argument);
  }

  public static Term extract(Term word, int high, int low) {
    return Terms.apply(new Indexed(Kind.EXTRACT, high, low), word);
  }

  /** The symbol at the top of a term, if it is of the given kind. */
  public static @Nullable Indexed of(Term term, Kind kind) {
    return term.symbol() instanceof Indexed symbol && symbol.kind == kind ? symbol : null;
  }

  static Optional<Symbol> read(String spelling, List<String> indices) {
    boolean isOlderName = spelling.equals("int2bv") || spelling.equals("nat2bv");
    for (Kind kind : Kind.values()) {
      if (kind.spelling.equals(spelling) || (isOlderName && kind == Kind.INT_TO_BV)) {
        BigInteger[] numbers = numbers(spelling, indices, kind == Kind.EXTRACT ? 2 : 1);
        int low = kind == Kind.EXTRACT ? count(numbers[1]) : 0;
        return Optional.of(new Indexed(kind, count(numbers[0]), low));
      }
    }
    return Optional.empty();
  }

  /** The indices of a sort or a symbol, which must be so many numerals. */
  static BigInteger[] numbers(String name, List<String> indices, int wanted) {
    BigInteger[] numbers = new BigInteger[wanted];
    for (int i = 0; i < wanted; i++) {
      if (indices.size() != wanted || !isNumber(indices.get(i), 10)) {
        throw new SortException(
            name
                + " takes "
                + (wanted == 1 ? "one numeral as its index" : "two numerals as indices"));
      }
      numbers[i] = new BigInteger(indices.get(i));
    }
    return numbers;
  }

  static int count(BigInteger index) {
    if (index.bitLength() >= Integer.SIZE) {
      throw new UnsupportedFeatureException(
          "an index is too large: a bit-vector may have at most " + Words.MAX_WIDTH + " bits");
    }
    return index.intValue();
  }

  static boolean isNumber(String digits, int radix) {
    for (int i = 0; i < digits.length(); i++) {
      if (digits.charAt(i) > 'z' || Character.digit(digits.charAt(i), radix) < 0) {
        return false;
      }
    }
    return !digits.isEmpty();
  }

  /** For a rotation: how far to the left it moves the bits of a word, from 0 to below the width. */
  public int leftRotation(int width) {
    return Math.floorMod(kind == Kind.ROTATE_LEFT ? index : -index, width);
  }

  @Override
  public String spelling() {
    return kind.spelling;
  }

  @Override
  public List<String> indices() {
    return kind == Kind.EXTRACT
        ? List.of(Integer.toString(index), Integer.toString(low))
        : List.of(Integer.toString(index));
  }

  @Override
  public Signature signature() {
    return BitVectorSignature.INSTANCE;
  }

  @Override
  public Rank rank(List<Sort> given) {
    Sort parameter = kind == Kind.INT_TO_BV ? Sort.INT : Ranks.word(this, given, 0);
    long width =
        switch (kind) {
          case EXTRACT -> extractedWidth(parameter);
          case ZERO_EXTEND, SIGN_EXTEND -> (long) Words.width(parameter) + index;
          case REPEAT -> (long) Words.width(parameter) * index;
          case ROTATE_LEFT, ROTATE_RIGHT -> Words.width(parameter);
          case INT_TO_BV -> index;
        };
    return new Rank(List.of(parameter), Words.sort(width));
  }

  private int extractedWidth(Sort word) {
    if (low > index || index >= Words.width(word)) {
      throw new SortException("cannot extract bits " + index + " down to " + low + " of " + word);
    }
    return index - low + 1;
  }

  @Override
  public Term evaluate(List<Term> values, Model model) {
    return Semantics.evaluate(this, values.get(0));
  }

  @Override
  public Term rewrite(Term application, Rewriter rewriter) {
    return rewriter.simplifies() ? Rewriting.simplify(application, rewriter) : application;
  }

  @Override
  public boolean isDefined() {
    return kind == Kind.INT_TO_BV;
  }

  @Override
  public Optional<Term> definition(Term application) {
    return isDefined() ? Optional.of(Conversions.wordOf(application)) : Optional.empty();
  }

  // Written out because a record's own equals costs tens of milliseconds on its first call.
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Indexed other
        && kind == other.kind
        && index == other.index
        && low == other.low;
  }

  @Override
  public int hashCode() {
    return 31 * (31 * kind.spelling.hashCode() + index) + low;
  }
}
