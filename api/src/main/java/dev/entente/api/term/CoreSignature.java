package dev.entente.api.term;

import java.util.List;

/**
 * The signature of Core, SMT-LIB's theory of Booleans: the sort Bool, and the symbols in {@link
 * Core}.
 */
final class CoreSignature implements Signature {
  @Override
  public String name() {
    return "core";
  }

  @Override
  public List<SortSymbol> sorts() {
    return List.of(Sort.BOOL.symbol());
  }

  @Override
  public List<Symbol> symbols() {
    return List.of(Core.values());
  }

  @Override
  public long size(Sort sort, Domains domains) {
    return 2;
  }

  @Override
  public Term value(Sort sort, int index, Domains domains) {
    return Terms.bool(index != 0);
  }
}
