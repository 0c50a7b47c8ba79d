package dev.entente.theory.bv.terms;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.SortSymbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sorts and the constants of bit-vectors, which this module also calls <em>words</em>. */
public final class Words {
  /** The greatest width. Past it, even one addition would be a circuit of a million clauses. */
  public static final int MAX_WIDTH = 65_536;

  static final String SORT_NAME = "BitVec";

  /** The sorts of the usual widths, made on first use. Threads may race, as sorts are immutable. */
  private static final @Nullable Sort[] SORTS = new Sort[1025];

  private Words() {}

  /** The sort of a width; refuses a width that is not positive, or is past the limit. */
  public static Sort sort(long width) {
    int checked = requireWidth(width);
    Sort sort = checked < SORTS.length ? SORTS[checked] : null;
    if (sort == null) {
      List<String> indices = List.of(Integer.toString(checked));
      sort = Sort.of(SortSymbol.indexed(SORT_NAME, indices, BitVectorSignature.INSTANCE));
      if (checked < SORTS.length) {
        SORTS[checked] = sort;
      }
    }
    return sort;
  }

  static int requireWidth(long width) {
    if (width < 1) {
      throw new SortException("a bit-vector must have at least one bit");
    }
    if (width > MAX_WIDTH) {
      throw new UnsupportedFeatureException("a bit-vector may have at most " + MAX_WIDTH + " bits");
    }
    return (int) width;
  }

  public static boolean isWord(Sort sort) {
    return sort.signature() instanceof BitVectorSignature;
  }

  public static int width(Sort sort) {
    if (!isWord(sort)) {
      throw new SortException("a bit-vector is needed, but the sort is " + sort);
    }
    return Integer.parseInt(sort.symbol().indices().get(0));
  }

  public static int width(Term word) {
    return width(word.sort());
  }

  /** The constant that is congruent to a number, modulo two to the width. */
  public static Term constant(BigInteger number, int width) {
    return Terms.apply(new Constant(number, width));
  }

  public static Term constant(long number, int width) {
    return constant(BigInteger.valueOf(number), width);
  }

  public static boolean isConstant(Term word) {
    return word.symbol() instanceof Constant;
  }

  /** The value of a constant, read as unsigned. */
  public static BigInteger value(Term constant) {
    if (constant.symbol() instanceof Constant symbol) {
      return symbol.value();
    }
    throw new IllegalArgumentException(constant + " is not the value of a bit-vector");
  }

  public static boolean isZero(Term word) {
    return isConstant(word) && value(word).signum() == 0;
  }

  public static boolean isAllOnes(Term word) {
    return word.symbol() instanceof Constant symbol && symbol.value().bitCount() == symbol.width();
  }

  /** The number modulo two to the width. */
  public static BigInteger truncated(BigInteger number, int width) {
    return number.signum() >= 0 && number.bitLength() <= width
        ? number
        : number.and(BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE));
  }

  /** What an unsigned value means in two's complement. */
  public static BigInteger signed(BigInteger value, int width) {
    return value.testBit(width - 1) ? value.subtract(BigInteger.ONE.shiftLeft(width)) : value;
  }
}
