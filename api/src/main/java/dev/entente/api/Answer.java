package dev.entente.api;

import java.util.Locale;

/** The outcome of a satisfiability check. */
public enum Answer {
  /** The formulas have a model. */
  SAT,
  /** The formulas have no model. */
  UNSAT,
  /** The search stopped before it could tell. */
  UNKNOWN;

  /** The answer as SMT-LIB spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
