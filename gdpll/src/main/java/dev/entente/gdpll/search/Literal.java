package dev.entente.gdpll.search;

/**
 * An immutable statement about an {@link Expression}, such as {@code x - y <= 3} or {@code not p}.
 * Its sign is positive for an upper bound or a Boolean variable, and negative for a lower bound or
 * a negated variable. Of two literals with the same expression and sign, one implies the other, so
 * a clause keeps only the weaker.
 */
public abstract class Literal {
  final Expression expression;
  final boolean positive;

  /** A literal, whose negation has the same expression and the other sign. */
  protected Literal(Expression expression, boolean positive) {
    this.expression = expression;
    this.positive = positive;
  }

  /**
   * Whether the current values satisfy the literal. Must {@link Expression#refresh refresh} the
   * expression.
   */
  public abstract boolean holds();

  /** The literal that holds exactly when this one does not. */
  public abstract Literal negate();

  /** Whether it implies another literal, of the same expression and sign. */
  public abstract boolean implies(Literal other);

  /** The sign. */
  public final boolean isPositive() {
    return positive;
  }

  /** The greatest variable that occurs in it. */
  public final Variable dominant() {
    return expression.dominant();
  }

  /** Whether the two cannot both hold, as their common expression alone shows. */
  final boolean contradicts(Literal other) {
    return expression == other.expression && positive != other.positive && implies(other.negate());
  }

  /** Orders literals as a clause holds them; 0 for the same expression and sign. */
  final int compareInClause(Literal other) {
    int order = Long.compare(expression.key, other.expression.key);
    return order != 0 ? order : Boolean.compare(positive, other.positive);
  }
}
