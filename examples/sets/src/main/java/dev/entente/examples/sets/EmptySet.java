package dev.entente.examples.sets;

import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.List;

/** The empty set. No argument tells its sort, so it is written {@code (as set.empty (Set Int))}. */
record EmptySet(Sort sort) implements Symbol {
  @Override
  public String spelling() {
    return "set.empty";
  }

  @Override
  public boolean isQualified() {
    return true;
  }

  @Override
  public Signature signature() {
    return Sets.SIGNATURE;
  }

  @Override
  public Rank rank(List<Sort> given) {
    return new Rank(List.of(), sort);
  }

  @Override
  public Term evaluate(List<Term> values, Model model) {
    return Terms.apply(this);
  }
}
