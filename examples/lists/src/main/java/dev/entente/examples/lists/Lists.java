package dev.entente.examples.lists;

import dev.entente.api.term.Domains;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortSymbol;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.List;
import java.util.Optional;

/** The vocabulary of lists. A value is {@code nil}, or the {@code cons} of two values. */
public final class Lists implements Signature {
  static final Lists SIGNATURE = new Lists();

  private static final SortSymbol LIST = SortSymbol.of("List", 1, SIGNATURE);

  private Lists() {}

  /** The sort of the lists of an element sort. */
  public static Sort of(Sort element) {
    return Sort.of(LIST, element);
  }

  /** The empty list of a list sort. */
  public static Term nil(Sort list) {
    return Terms.apply(new Nil(list));
  }

  static boolean isList(Sort sort) {
    return sort.symbol().equals(LIST);
  }

  static Sort elementOf(Sort list) {
    return list.parameters().get(0);
  }

  @Override
  public String name() {
    return "lists";
  }

  @Override
  public List<SortSymbol> sorts() {
    return List.of(LIST);
  }

  @Override
  public List<Symbol> symbols() {
    return List.of(ListSymbol.values());
  }

  @Override
  public Optional<Symbol> qualifiedSymbol(String spelling, Sort sort) {
    return spelling.equals("nil") && isList(sort) ? Optional.of(new Nil(sort)) : Optional.empty();
  }

  /** The lists of one repeated element, by their length. */
  @Override
  public Term value(Sort sort, int index, Domains domains) {
    Term list = nil(sort);
    for (int length = 0; length < index; length++) {
      list = Terms.apply(ListSymbol.CONS, domains.value(elementOf(sort), 0), list);
    }
    return list;
  }
}
