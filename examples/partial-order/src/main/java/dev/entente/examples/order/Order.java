package dev.entente.examples.order;

import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.List;

/** {@code (below a b)}: reflexive, transitive and antisymmetric. */
public enum Order implements Symbol {
  BELOW;

  @Override
  public String spelling() {
    return "below";
  }

  @Override
  public Signature signature() {
    return Orders.SIGNATURE;
  }

  @Override
  public Rank rank(List<Sort> given) {
    if (given.isEmpty() || !given.get(0).signature().equals(Signatures.UNINTERPRETED)) {
      throw new SortException("below compares two terms of a declared sort");
    }
    return Rank.uniform(2, given.get(0), Sort.BOOL);
  }

  /** The order is the model's to choose; the pairs that it does not list are unrelated. */
  @Override
  public Term evaluate(List<Term> values, Model model) {
    return values.get(0).equals(values.get(1)) ? Terms.TRUE : model.lookUp(this, values);
  }
}
