package dev.entente.theory.bv.terms;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.term.Domains;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.theory.bv.rewriting.Rewriting;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** SMT-LIB's theory FixedSizeBitVectors, with the symbols that the logic QF_BV adds to it. */
public final class BitVectorSignature implements Signature {
  public static final BitVectorSignature INSTANCE = new BitVectorSignature();

  /** A sort of this many bits has more values than a problem can have terms. */
  private static final int INEXHAUSTIBLE_WIDTH = 31;

  private BitVectorSignature() {}

  @Override
  public String name() {
    return "bit-vectors";
  }

  @Override
  public boolean isEnabledBy(String logic) {
    return logic.equals("ALL") || logic.contains("BV");
  }

  @Override
  public List<Symbol> symbols() {
    List<Symbol> symbols = new ArrayList<>(List.of(Operator.values()));
    symbols.removeAll(List.of(Operator.CHOICE, Operator.EQUAL));
    return symbols;
  }

  @Override
  public Optional<Sort> indexedSort(String name, List<String> indices) {
    return name.equals(Words.SORT_NAME)
        ? Optional.of(Words.sort(Indexed.count(Indexed.numbers(name, indices, 1)[0])))
        : Optional.empty();
  }

  @Override
  public Optional<Symbol> indexedSymbol(String spelling, List<String> indices) {
    if (spelling.startsWith("bv") && Indexed.isNumber(spelling.substring(2), 10)) {
      int width = Indexed.count(Indexed.numbers(spelling, indices, 1)[0]);
      if (spelling.length() > Words.MAX_WIDTH) {
        throw new UnsupportedFeatureException("the number in a constant (_ bv...) is too long");
      }
      return Optional.of(new Constant(new BigInteger(spelling.substring(2)), width));
    }
    if (spelling.startsWith("bv-") && Indexed.isNumber(spelling.substring(3), 10)) {
      throw new SortException("the number in a constant (_ bv...) cannot be negative; use bvneg");
    }
    for (Operator operator : Operator.values()) {
      if (spelling.startsWith("bv") && operator.spelling().equals(spelling)) {
        throw new SortException(spelling + " takes no index");
      }
    }
    return Indexed.read(spelling, indices);
  }

  @Override
  public Optional<Term> literal(String text) {
    boolean binary = text.startsWith("#b");
    String digits = text.substring(2);
    int width = Words.requireWidth(digits.length() * (binary ? 1L : 4L));
    if (!Indexed.isNumber(digits, binary ? 2 : 16)) {
      throw new SortException(
          text + " is not a " + (binary ? "binary" : "hexadecimal") + " number");
    }
    return Optional.of(Words.constant(new BigInteger(digits, binary ? 2 : 16), width));
  }

  @Override
  public Term simplify(Term application, Rewriter rewriter) {
    return Rewriting.simplifyCore(application, rewriter);
  }

  @Override
  public long size(Sort sort, Domains domains) {
    int width = Words.width(sort);
    return width < INEXHAUSTIBLE_WIDTH ? 1L << width : Domains.INFINITE;
  }

  @Override
  public Term value(Sort sort, int index, Domains domains) {
    return Words.constant(index, Words.width(sort));
  }
}
