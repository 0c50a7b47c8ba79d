package dev.entente.theory.lra.simplex;

import dev.entente.api.Literals;
import org.jspecify.annotations.Nullable;

/** What a literal says of one variable: that it is at most, or at least, a value. */
public final class Bound {
  final Variable variable;
  final boolean upper;
  final DeltaRational value;
  final int literal;

  /** While it is assumed: the bound that it replaced, and its place on the trail. */
  @Nullable Bound previous;

  int position;

  /** A bound that is only tried out has the literal {@link Literals#NONE}. */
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

  /** Whether the variable is at most the value, and not at least. */
  public boolean isUpper() {
    return upper;
  }

  /** The value, which the caller must not change. */
  public DeltaRational value() {
    return value;
  }

  /** The literal that says so. */
  public int literal() {
    return literal;
  }

  boolean admits(DeltaRational candidate) {
    int order = candidate.compare(value);
    return upper ? order <= 0 : order >= 0;
  }
}
