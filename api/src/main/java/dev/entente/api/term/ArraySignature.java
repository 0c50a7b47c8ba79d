package dev.entente.api.term;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** SMT-LIB's theory ArraysEx, with constant arrays. */
final class ArraySignature implements Signature {
  @Override
  public String name() {
    return "arrays";
  }

  @Override
  public boolean isEnabledBy(String logic) {
    return logic.startsWith("A") || logic.startsWith("QF_A");
  }

  @Override
  public List<SortSymbol> sorts() {
    return List.of(Sort.ARRAY);
  }

  @Override
  public List<Symbol> symbols() {
    return List.of(ArrayAccess.values());
  }

  @Override
  public Optional<Symbol> qualifiedSymbol(String spelling, Sort sort) {
    return spelling.equals(ConstantArray.SPELLING)
        ? Optional.of(new ConstantArray(sort))
        : Optional.empty();
  }

  @Override
  public long size(Sort sort, Domains domains) {
    long indices = domains.size(sort.parameters().get(0));
    long elements = domains.size(sort.parameters().get(1));
    long size = 1;
    for (long i = 0; i < indices && elements > 1; i++) {
      if (size > Domains.INFINITE / elements) {
        return Domains.INFINITE;
      }
      size *= elements;
    }
    return size;
  }

  /**
   * Enumerates arrays by writing the index in base n, for n element values: each cell holds one
   * digit.
   */
  @Override
  public Term value(Sort sort, int index, Domains domains) {
    Sort element = sort.parameters().get(1);
    long base = domains.size(element);
    if (base == 1 || base == Domains.INFINITE) {
      return ArrayValue.of(sort, domains.value(element, index), Map.of(), domains).toTerm();
    }
    Map<Term, Term> cells = new LinkedHashMap<>();
    for (long rest = index; rest > 0; rest /= base) {
      Term cell = domains.value(sort.parameters().get(0), cells.size());
      cells.put(cell, domains.value(element, (int) (rest % base)));
    }
    return ArrayValue.of(sort, domains.value(element, 0), cells, domains).toTerm();
  }
}
