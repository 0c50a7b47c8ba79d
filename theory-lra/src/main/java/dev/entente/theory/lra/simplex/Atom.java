package dev.entente.theory.lra.simplex;

import dev.entente.api.Literals;
import dev.entente.api.term.Rational;
import org.jspecify.annotations.Nullable;

/**
 * An atom, as a statement about one variable: {@code x <= threshold} or {@code x = threshold}. The
 * threshold of a strict inequality has an infinitesimal part, and that of an integer is rounded.
 */
final class Atom {
  final Variable variable;
  final DeltaRational threshold;
  final boolean equality;

  /** The literal of the statement. For {@code x >= 3} it is the atom's negative one. */
  final int literal;

  /** The upper bound that the statement gives. */
  final Bound upper;

  /** The lower bound that an equality gives, or the negation of an inequality. */
  final Bound lower;

  /** Whether this is an equality whose negation is assumed. */
  boolean denied;

  /** Whether the lemma that splits the negation of this equality has been given. */
  boolean split;

  // Why it was last propagated: by one or two bounds of its variable, or else by a definition.
  @Nullable Bound reason;
  @Nullable Bound secondReason;
  @Nullable Row reasonRow;
  boolean reasonIsMaximum;
  int reasonTime;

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
  static Atom below(Variable variable, Rational value, boolean strict, int literal) {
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
}
