package dev.entente.smtlib.reading;

import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortSymbol;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import java.util.List;
import java.util.Map;

/**
 * The sort parameters of SMT-LIB 2.7, each of which stands for any sort. They are the sorts of this
 * signature, which no theory decides: only terms without them reach a solver.
 */
enum SortParameters implements Signature {
  POLYMORPHISM;

  @Override
  public List<Symbol> symbols() {
    return List.of();
  }

  static SortSymbol named(String name) {
    return SortSymbol.of(name, 0, POLYMORPHISM);
  }

  static boolean occurIn(Sort sort) {
    return sort.signature().equals(POLYMORPHISM) || occurIn(sort.parameters());
  }

  static boolean occurIn(List<Sort> sorts) {
    for (Sort sort : sorts) {
      if (occurIn(sort)) {
        return true;
      }
    }
    return false;
  }

  static boolean occurIn(Term term) {
    for (Term subterm : term.subterms()) {
      if (occurIn(subterm.sort())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Binds the parameters of a pattern to the parts of a sort that stand in their places. A mismatch
   * is left for the application to report. The first binding holds, except that Real replaces Int.
   */
  static void match(Sort pattern, Sort given, Map<Sort, Sort> bindings) {
    if (pattern.signature().equals(POLYMORPHISM)) {
      Sort earlier = bindings.get(pattern);
      if (earlier == null || (earlier.isInt() && given.isReal())) {
        bindings.put(pattern, given);
      }
    } else if (pattern.symbol().equals(given.symbol())) {
      for (int i = 0; i < pattern.parameters().size(); i++) {
        match(pattern.parameters().get(i), given.parameters().get(i), bindings);
      }
    }
  }

  /** The sort with each bound parameter replaced. */
  static Sort substitute(Sort sort, Map<Sort, Sort> bindings) {
    if (sort.parameters().isEmpty()) {
      return bindings.getOrDefault(sort, sort);
    }
    return Sort.of(sort.symbol(), substitute(sort.parameters(), bindings).toArray(new Sort[0]));
  }

  static List<Sort> substitute(List<Sort> sorts, Map<Sort, Sort> bindings) {
    return sorts.stream().map(sort -> substitute(sort, bindings)).toList();
  }
}
