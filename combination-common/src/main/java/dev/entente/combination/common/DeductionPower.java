package dev.entente.combination.common;

/** Which consequences about interface equalities a theory passes on. */
public enum DeductionPower {
  /** Every entailed equality, and every entailed disjunction of them. */
  COMPLETE,
  /** Every entailed equality, but no disjunction. */
  PARTIAL,
  /** None, not even by propagation. */
  NONE
}
