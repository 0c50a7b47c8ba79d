package dev.entente.api.term;

import dev.entente.api.UnsupportedFeatureException;
import java.util.List;

/**
 * A value of a sort whose values have no notation, written {@code (as @U_0 U)}. It occurs only in
 * models, and cannot be used in assertions.
 *
 * @param sort the sort of the value
 * @param index tells the values of one sort apart
 */
public record AbstractValue(Sort sort, int index) implements Symbol {
  @Override
  public String spelling() {
    return "@" + sort.symbol().name() + "_" + index;
  }

  @Override
  public boolean isQualified() {
    return true;
  }

  @Override
  public Signature signature() {
    return sort.signature();
  }

  @Override
  public Rank rank(List<Sort> given) {
    return new Rank(List.of(), sort);
  }

  @Override
  public Term evaluate(List<Term> values, Model model) {
    return Terms.apply(this);
  }

  @Override
  public Term rewrite(Term application, Rewriter rewriter) {
    throw new UnsupportedFeatureException(
        "the abstract value " + spelling() + " belongs to a model and cannot be asserted");
  }
}
