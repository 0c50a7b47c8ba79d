package dev.entente.theory.lra.simplex;

import dev.entente.api.term.LinearForm;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A variable of the simplex: an <em>unknown</em>, which stands for a term that arithmetic does not
 * look into, or a <em>slack</em>, which stands for a sum of multiples of unknowns.
 *
 * <p>It is the record that the classes of this package share; each group of fields has one writer.
 */
public final class Variable {
  private static final int[] NO_INTS = {};

  // Written by Variables.
  final int id;
  final boolean integer;
  final LinearForm form;
  final @Nullable Row definition;
  final Thresholds atoms = new Thresholds();

  /** The Euclidean length of the form's coefficients, roughly. */
  final double norm;

  /** For an unknown: twice each slack that it occurs in, plus 1 for a negative coefficient. */
  int[] occurrences = NO_INTS;

  /** For each occurrence, the entry in that slack's definition. */
  int[] occurrenceEntries = NO_INTS;

  int occurrenceCount;

  // Written by Bounds.
  @Nullable Bound lower;
  @Nullable Bound upper;

  // Written by Tableau. The column holds pairs of a stored row and an entry in it.
  boolean basic;
  int row;
  int[] column = NO_INTS;
  int columnSize;

  // Written by Assignment. The value of a basic slack is not kept up to date.
  final DeltaRational value = new DeltaRational();
  boolean changed;

  // Written by PivotRule.
  long lastShortcut;

  // Written by Prices.
  double price;
  long pricedFor;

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
    return lower != null && upper != null && lower.value.compare(upper.value) == 0;
  }

  /** Whether the bounds allow a value. */
  public boolean admits(DeltaRational candidate) {
    return (lower == null || lower.admits(candidate)) && (upper == null || upper.admits(candidate));
  }

  /** The bound that the value, which must be up to date, is beyond. */
  Bound violatedBound() {
    return lower != null && !lower.admits(value) ? lower : Objects.requireNonNull(upper);
  }

  /** Whether the value, which must be up to date, can move up or down within the bounds. */
  boolean hasRoom(boolean up) {
    Bound limit = bound(up);
    if (limit == null) {
      return true;
    }
    int order = value.compare(limit.value);
    return up ? order < 0 : order > 0;
  }

  @Override
  public String toString() {
    return form.toString();
  }
}
