package dev.entente.theory.lra.simplex;

import dev.entente.api.Literals;
import dev.entente.api.term.Rational;
import dev.entente.theory.lra.number.DeltaRational;
import org.jspecify.annotations.Nullable;

/**
 * A registered atom, as a statement about one variable: {@code x <= threshold} or {@code x =
 * threshold}. A strict inequality gets a threshold with an infinitesimal part. If the variable is
 * an integer, the threshold is rounded instead. Atoms are ordered by threshold.
 */
final class Atom implements Comparable<Atom> {
  final Variable variable;
  final DeltaRational threshold;
  final boolean equality;

  /**
   * The literal of the statement. The atom {@code x >= 3} is kept as {@code x < 3}, with its
   * negative literal.
   */
  final int literal;

  /** The upper bound that the statement gives. */
  final Bound upper;

  /** The lower bound that an equality gives, or that the negation of an inequality gives. */
  final Bound lower;

  /** Whether this is an equality whose negation is assumed. */
  boolean assumedFalse;

  /** Whether the lemma that splits the negation of this equality has been given. */
  boolean wasSplit;

  // Why the atom was last propagated: by one or two bounds of its variable, or else by the maximum
  // or minimum of a slack's definition, at the time when the bound trail had the given size.
  @Nullable Bound reason;
  @Nullable Bound secondReason;
  @Nullable Row reasonRow;
  boolean reasonIsMaximum;
  int reasonTrailSize;

  private Atom(int literal, Bound upper, Bound lower) {
    this.variable = upper.variable;
    this.threshold = upper.value;
    this.equality = lower.literal == literal;
    this.literal = literal;
    this.upper = upper;
    this.lower = lower;
  }

  static Atom equality(Variable variable, Rational value, int literal) {
    DeltaRational threshold = DeltaRational.of(value, 0);
    return new Atom(
        literal,
        new Bound(variable, true, threshold, literal),
        new Bound(variable, false, threshold, literal));
  }

  /** The statement {@code variable < value} if strict, and otherwise {@code variable <= value}. */
  static Atom inequality(Variable variable, Rational value, boolean strict, int literal) {
    DeltaRational atMost;
    DeltaRational atLeast;
    if (variable.integer) {
      Rational greatest = strict ? value.ceiling().subtract(Rational.ONE) : value.floor();
      atMost = DeltaRational.of(greatest, 0);
      atLeast = DeltaRational.of(greatest.add(Rational.ONE), 0);
    } else {
      atMost = DeltaRational.of(value, strict ? -1 : 0);
      atLeast = DeltaRational.of(value, strict ? 0 : 1);
    }
    return new Atom(
        literal,
        new Bound(variable, true, atMost, literal),
        new Bound(variable, false, atLeast, Literals.negate(literal)));
  }

  @Override
  public int compareTo(Atom other) {
    return threshold.compareTo(other.threshold);
  }
}
