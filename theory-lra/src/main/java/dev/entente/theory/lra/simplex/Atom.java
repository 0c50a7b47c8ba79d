package dev.entente.theory.lra.simplex;

import dev.entente.api.Literals;
import dev.entente.api.term.Rational;
import dev.entente.theory.lra.number.DeltaRational;
import org.jspecify.annotations.Nullable;

/**
 * An atom of the problem, restated as a comparison of one {@link Variable} with a number, the
 * <em>threshold</em>. There are two forms: {@code x <= threshold} and {@code x = threshold}.
 *
 * <p>Other comparisons are brought into the first form. For a real, {@code x < 3} is {@code x <= 3
 * - δ}, with the infinitesimal δ of {@link DeltaRational}; for an integer, it is {@code x <= 2}.
 * And {@code x >= 3} is the negation of {@code x < 3}.
 *
 * <p>An inequality puts its {@link #upper} bound on the variable when it is true, and its {@link
 * #lower} bound when it is false. An equality puts both when it is true. Atoms are ordered by
 * threshold, so that {@link SortedAtoms} can find those that a new bound decides.
 */
final class Atom implements Comparable<Atom> {
  final Variable variable;
  final DeltaRational threshold;
  final boolean equality;

  /**
   * The literal that is true when the restated comparison holds. For the atom {@code x >= 3}, which
   * is restated as {@code x < 3}, that is the atom's negative literal.
   */
  final int literal;

  /** The upper bound that holds while {@link #literal} is true. */
  final Bound upper;

  /** The lower bound that an equality gives, or that the negation of an inequality gives. */
  final Bound lower;

  /** Whether this is an equality whose negation is assumed. */
  boolean assumedFalse;

  /** Whether the lemma that splits the negation of this equality has been given. */
  boolean wasSplit;

  /** Whether the {@link CardinalityEncoding} counts the uses of this atom. */
  boolean mayBeCardinality;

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

  /** The comparison {@code variable < value} if strict, and otherwise {@code variable <= value}. */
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
