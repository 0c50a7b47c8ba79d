package dev.entente.theory.lra.simplex;

import dev.entente.api.term.Core;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.theory.lra.number.DeltaRational;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A variable of the simplex. An <em>unknown</em> stands for a term that arithmetic does not look
 * into, such as {@code x} or {@code f(y)}. A <em>slack</em> stands for a linear sum of unknowns,
 * such as {@code x + 2y}, which is its <em>definition</em>.
 *
 * <p>The classes of this package keep their data about a variable here, for speed. Each group of
 * fields is written by one class.
 */
public final class Variable {
  private static final int[] NO_INTS = {};

  // Written by Variables.
  final int id;
  final boolean integer;
  final LinearForm form;
  final @Nullable Row definition;
  final SortedAtoms atoms = new SortedAtoms();

  /** The Euclidean length of the form's coefficients, roughly. */
  final double norm;

  /**
   * For an unknown, the slacks whose definitions it occurs in: twice the slack's id, plus 1 if the
   * unknown's coefficient is negative.
   */
  int[] occurrences = NO_INTS;

  /** For each occurrence, the entry in that slack's definition. */
  int[] occurrenceEntries = NO_INTS;

  int occurrenceCount;

  // Written by BoundTrail.
  @Nullable Bound lower;
  @Nullable Bound upper;

  // Written by Tableau. The column holds pairs of a stored row and an entry in it.
  boolean basic;
  int row;
  int[] column = NO_INTS;
  int columnSize;

  // Written by Assignment. The value of a basic slack is not kept up to date.
  final DeltaRational value = new DeltaRational();
  boolean changedSinceCommit;

  // Written by PivotRule.
  long lastMoveWithoutPivot;

  // Written by DualRatioTest.
  double reducedCost;
  long costObjective;

  Variable(int id, LinearForm form, @Nullable Row definition) {
    this.id = id;
    this.form = form;
    this.definition = definition;
    this.integer = form.hasOnlyIntegerVariables();
    this.basic = definition != null;
    double squares = definition == null ? 1 : 0;
    for (int i = 1; definition != null && i < definition.size(); i++) {
      squares += definition.approximateSize(i) * definition.approximateSize(i);
    }
    this.norm = Math.sqrt(squares);
  }

  /** The number by which rows know this variable. */
  public int id() {
    return id;
  }

  /** Whether this is an unknown, and not a slack. */
  public boolean isUnknown() {
    return definition == null;
  }

  /** Whether the variable takes only integer values. */
  public boolean isInteger() {
    return integer;
  }

  /** Whether the tableau is solved for this variable. */
  public boolean isBasic() {
    return basic;
  }

  /** The sum that the variable stands for; its coefficients are coprime integers. */
  public LinearForm form() {
    return form;
  }

  /** The row that gives a slack in terms of unknowns. */
  public Row definition() {
    return Objects.requireNonNull(definition);
  }

  /** The number of stored rows that this variable occurs in, while it is not basic. */
  public int columnSize() {
    return columnSize;
  }

  /** The id of the slack of one of this unknown's occurrences. */
  int occurrenceSlack(int occurrence) {
    return occurrences[occurrence] >> 1;
  }

  /** The tightest upper or lower bound that is assumed, if any. */
  public @Nullable Bound bound(boolean isUpper) {
    return isUpper ? upper : lower;
  }

  /** Whether any bound is assumed. */
  public boolean isBounded() {
    return lower != null || upper != null;
  }

  /** Whether the bounds leave one value. */
  public boolean isFixed() {
    return lower != null && upper != null && lower.value.compareTo(upper.value) == 0;
  }

  /** The earliest upper or lower bound of those that are assumed. There must be one. */
  Bound firstBound(boolean isUpper) {
    Bound first = Objects.requireNonNull(bound(isUpper));
    while (first.previous != null) {
      first = first.previous;
    }
    return first;
  }

  /**
   * Whether this unknown is an integer or an {@code ite}, and its earliest bounds are two integers
   * at most 1 apart. Later bounds are left out, since they come from the engine's decisions.
   */
  boolean isTwoValued() {
    if (lower == null || upper == null || !(integer || form.variable(0).is(Core.ITE))) {
      return false;
    }
    DeltaRational least = firstBound(false).value;
    DeltaRational greatest = firstBound(true).value;
    return least.isInteger()
        && greatest.isInteger()
        && greatest.real().subtract(least.real()).compareTo(Rational.ONE) <= 0;
  }

  /** Whether the bounds allow a value. */
  public boolean allows(DeltaRational candidate) {
    return (lower == null || lower.allows(candidate)) && (upper == null || upper.allows(candidate));
  }

  /** The bound that the value violates. The value must be up to date. */
  Bound violatedBound() {
    return lower != null && !lower.allows(value) ? lower : Objects.requireNonNull(upper);
  }

  /** Whether the value, which must be up to date, can move up or down within the bounds. */
  boolean hasRoom(boolean up) {
    Bound limit = bound(up);
    if (limit == null) {
      return true;
    }
    int order = value.compareTo(limit.value);
    return up ? order < 0 : order > 0;
  }

  @Override
  public String toString() {
    return form.toString();
  }
}
