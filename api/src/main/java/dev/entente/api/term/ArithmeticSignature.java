package dev.entente.api.term;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** SMT-LIB's theory Reals_Ints, which includes Reals and Ints. */
final class ArithmeticSignature implements Signature {
  @Override
  public String name() {
    return "arithmetic";
  }

  @Override
  public boolean isEnabledBy(String logic) {
    return logic.equals("ALL")
        || logic.contains("IA")
        || logic.contains("RA")
        || logic.endsWith("DL");
  }

  @Override
  public List<SortSymbol> sorts() {
    return List.of(Sort.INT.symbol(), Sort.REAL.symbol());
  }

  @Override
  public List<Symbol> symbols() {
    return List.of(Arithmetic.values());
  }

  @Override
  public Optional<Symbol> indexedSymbol(String spelling, List<String> indices) {
    if (!spelling.equals(Divisible.SPELLING)) {
      return Optional.empty();
    }
    if (indices.size() != 1 || !indices.get(0).matches("[0-9]+")) {
      throw new SortException("divisible takes one index, a positive numeral");
    }
    return Optional.of(new Divisible(new BigInteger(indices.get(0))));
  }

  @Override
  public Term value(Sort sort, int index, Domains domains) {
    return Terms.numeral(Rational.of(index), sort);
  }
}
