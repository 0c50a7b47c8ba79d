package dev.entente.gdpll.search;

/**
 * An immutable statement about a {@link Subject}. Of two with the same subject and sign, one
 * implies the other, so a clause needs only the weaker.
 */
public abstract class Literal {
  final Subject subject;
  final boolean positive;

  /** A literal, whose negation has the same subject and the other sign. */
  protected Literal(Subject subject, boolean positive) {
    this.subject = subject;
    this.positive = positive;
  }

  /** Whether the structure satisfies it. Must {@link Subject#refresh refresh} the subject. */
  public abstract boolean holds();

  /** The literal that holds exactly when this one does not. */
  public abstract Literal negate();

  /** Whether it implies another literal, of the same subject and sign. */
  public abstract boolean implies(Literal other);

  /** The sign. */
  public final boolean isPositive() {
    return positive;
  }

  /** The greatest variable that occurs in it. */
  public final Variable dominant() {
    return subject.dominant();
  }

  /** Whether the two cannot both hold, as their common subject alone shows. */
  final boolean contradicts(Literal other) {
    return subject == other.subject && positive != other.positive && implies(other.negate());
  }

  /** Orders literals as a clause holds them; 0 for the same subject and sign. */
  final int compareInClause(Literal other) {
    int order = Long.compare(subject.key, other.subject.key);
    return order != 0 ? order : Boolean.compare(positive, other.positive);
  }
}
