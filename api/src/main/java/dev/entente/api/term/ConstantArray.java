package dev.entente.api.term;

import java.util.List;

/**
 * The symbol {@code (as const S)}: the array that holds its argument at every index.
 *
 * @param sort the sort of the array
 */
public record ConstantArray(Sort sort) implements Symbol {
  static final String SPELLING = "const";

  /** Checks that the sort is an array sort. */
  public ConstantArray {
    if (!sort.isArray()) {
      throw new SortException("const needs an array sort, not " + sort);
    }
  }

  @Override
  public String spelling() {
    return SPELLING;
  }

  @Override
  public boolean isQualified() {
    return true;
  }

  @Override
  public Signature signature() {
    return Signatures.ARRAYS;
  }

  @Override
  public Rank rank(List<Sort> given) {
    return Rank.uniform(1, sort.parameters().get(1), sort);
  }

  @Override
  public Term evaluate(List<Term> values, Model model) {
    return Terms.apply(this, values);
  }
}
