package dev.entente.proof.arithmetic;

import dev.entente.api.term.LinearForm;

/**
 * A linear constraint: a form is at most zero, is below zero, or is zero.
 *
 * @param form what is compared with zero
 * @param relation how it is compared
 */
public record Inequality(LinearForm form, Relation relation) {
  /** How a form compares with zero. */
  public enum Relation {
    AT_MOST,
    BELOW,
    EQUAL
  }
}
