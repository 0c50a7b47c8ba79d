package dev.entente.theory.lra.simplex;

import dev.entente.api.Literals;
import dev.entente.theory.lra.number.DeltaRational;
import org.jspecify.annotations.Nullable;

/** An upper or a lower bound on one variable, and the literal that states it. */
public final class Bound {
  final Variable variable;
  final boolean upper;
  final DeltaRational value;
  final int literal;

  /** While this bound is assumed: the weaker bound that it replaced. */
  @Nullable Bound previous;

  /** While this bound is assumed: its index on the {@link BoundTrail}. */
  int position;

  /** A temporary bound that no literal states has the literal {@link Literals#NONE}. */
  public Bound(Variable variable, boolean upper, DeltaRational value, int literal) {
    this.variable = variable;
    this.upper = upper;
    this.value = value;
    this.literal = literal;
  }

  /** The variable that is bounded. */
  public Variable variable() {
    return variable;
  }

  /** Whether this is an upper bound, and not a lower bound. */
  public boolean isUpper() {
    return upper;
  }

  /** The value, which the caller must not change. */
  public DeltaRational value() {
    return value;
  }

  /** The literal that states the bound. */
  public int literal() {
    return literal;
  }

  boolean allows(DeltaRational candidate) {
    int order = candidate.compareTo(value);
    return upper ? order <= 0 : order >= 0;
  }
}
