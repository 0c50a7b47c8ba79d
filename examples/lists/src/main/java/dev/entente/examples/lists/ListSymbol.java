package dev.entente.examples.lists;

import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.List;
import java.util.Locale;

/** The functions on lists. The head and the tail of the empty list are up to the model. */
public enum ListSymbol implements Symbol {
  CONS,
  HEAD,
  TAIL;

  @Override
  public String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public Signature signature() {
    return Lists.SIGNATURE;
  }

  @Override
  public Rank rank(List<Sort> given) {
    if (given.isEmpty() || !Lists.isList(given.get(given.size() - 1))) {
      throw new SortException("the last argument of " + spelling() + " must be a list");
    }
    Sort list = given.get(given.size() - 1);
    return switch (this) {
      case CONS -> new Rank(List.of(Lists.elementOf(list), list), list);
      case HEAD -> new Rank(List.of(list), Lists.elementOf(list));
      case TAIL -> new Rank(List.of(list), list);
    };
  }

  @Override
  public Term evaluate(List<Term> values, Model model) {
    if (this == CONS) {
      return Terms.apply(CONS, values);
    }
    Term list = values.get(0);
    return list.is(CONS) ? list.argument(this == HEAD ? 0 : 1) : model.lookUp(this, values);
  }
}
