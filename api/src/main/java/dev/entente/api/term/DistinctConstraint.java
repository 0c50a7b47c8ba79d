package dev.entente.api.term;

import java.util.List;

/**
 * The symbol of a {@link LargeDistinct#constraint}: false where two arguments are equal, and
 * uninterpreted elsewhere.
 */
record DistinctConstraint(int number) implements Symbol {
  @Override
  public String spelling() {
    return "distinct-constraint-" + number;
  }

  @Override
  public Signature signature() {
    return Signatures.UNINTERPRETED;
  }

  @Override
  public Rank rank(List<Sort> given) {
    return Core.DISTINCT.rank(given);
  }

  @Override
  public Term evaluate(List<Term> values, Model model) {
    return Core.DISTINCT.evaluate(values, model).isTrue()
        ? model.lookUp(this, values)
        : Terms.FALSE;
  }
}
