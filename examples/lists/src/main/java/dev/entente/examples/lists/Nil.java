package dev.entente.examples.lists;

import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.List;

/** The empty list. No argument tells its sort, so it is written {@code (as nil (List Int))}. */
record Nil(Sort sort) implements Symbol {
  @Override
  public String spelling() {
    return "nil";
  }

  @Override
  public boolean isQualified() {
    return true;
  }

  @Override
  public Signature signature() {
    return Lists.SIGNATURE;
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
