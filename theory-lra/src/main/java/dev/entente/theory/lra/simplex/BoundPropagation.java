package dev.entente.theory.lra.simplex;

import dev.entente.api.Counter;
import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.lra.number.DeltaRational;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Theory propagation for the simplex: finds the atoms that new bounds make true or false. There are
 * two kinds. A bound decides atoms of the same variable: {@code x <= 3} gives {@code x <= 5} and
 * {@code x != 4}. And bounds combine across a slack's definition: {@code x + y <= 3} and {@code y
 * >= 1} give {@code x <= 2}.
 *
 * <p>Explanations of the second kind are lazy. The atom records only the definition and the size of
 * the {@link BoundTrail}. If the engine asks, the bounds of that time are still on the trail.
 */
final class BoundPropagation {
  /** Longer definitions seldom give a bound, and their explanations teach little. */
  private static final int MAX_DEFINITION = 100;

  private static final int NO_ENTRY = -1;

  private final TheoryContext context;
  private final Variables variables;
  private final BoundTrail bounds;
  private final List<Atom> newAtoms = new ArrayList<>();
  private final DeltaRational extreme = new DeltaRational();
  private final DeltaRational implied = new DeltaRational();
  private final Counter propagations;

  /**
   * The definitions that have a new bound: twice the slack's id, plus 1 if the new bound limits the
   * row's maximum and not its minimum.
   */
  private final IdSet touched = new IdSet();

  /** The bounds before this place on the trail have been propagated. */
  private int propagatedBounds;

  /** The member of {@link #touched} that was last found impossible. */
  private int violated;

  BoundPropagation(TheoryContext context, Simplex simplex) {
    this.context = context;
    this.variables = simplex.variables();
    this.bounds = simplex.bounds();
    this.propagations = context.counter("lra.row_propagations");
  }

  /** Takes note of an atom that the bounds of its variable may already decide. */
  void register(Atom atom) {
    if (atom.variable.isBounded()) {
      newAtoms.add(atom);
    }
  }

  void backtrack() {
    propagatedBounds = Math.min(propagatedBounds, bounds.size());
  }

  void propagate() {
    for (int i = 0; i < newAtoms.size(); i++) {
      propagateByOwnBounds(newAtoms.get(i));
    }
    newAtoms.clear();
    long work = 0;
    for (int place = propagatedBounds; place < bounds.size(); place++) {
      Bound bound = bounds.get(place);
      if (bound.equals(bound.variable.bound(bound.upper))) { // A later bound may have replaced it.
        if (bound.variable.atoms.anyUnassumed()) {
          propagateNeighbours(bound);
        }
        touchDefinitions(bound);
      }
    }
    propagatedBounds = bounds.size();
    for (int next = touched.next(0); next != IdSet.NONE; next = touched.next(next + 1)) {
      Row definition = variables.get(next >> 1).definition();
      if (definition.size() <= MAX_DEFINITION) {
        work += deriveBounds(definition, (next & 1) == 1);
      }
    }
    touched.clear();
    context.spend(work);
  }

  /**
   * Looks for a definition that the new bounds make impossible. This stands in for the simplex
   * while the {@link PivotBudget} defers that.
   */
  boolean findsConflict() {
    for (int place = propagatedBounds; place < bounds.size(); place++) {
      touchDefinitions(bounds.get(place));
    }
    for (int next = touched.next(0); next != IdSet.NONE; next = touched.next(next + 1)) {
      Row row = variables.get(next >> 1).definition();
      boolean maximum = (next & 1) == 1;
      context.spend(row.size());
      if (cannotBeZero(row, maximum)) {
        violated = next;
        touched.clear();
        return true;
      }
    }
    return false;
  }

  /** Gives the bounds of the definition that {@link #findsConflict} has just found. */
  void explainConflict(LiteralSink conflict) {
    Row row = variables.get(violated >> 1).definition();
    for (int i = 0; i < row.size(); i++) {
      conflict.add(Objects.requireNonNull(extremeBound(row, i, (violated & 1) == 1)).literal);
    }
  }

  /** Whether the maximum of a row's sum is negative, or its minimum positive. */
  private boolean cannotBeZero(Row row, boolean maximum) {
    extreme.clear();
    for (int i = 0; i < row.size(); i++) {
      Bound extremeBound = extremeBound(row, i, maximum);
      if (extremeBound == null) {
        return false;
      }
      row.addProduct(extreme, i, extremeBound.value);
    }
    return extreme.signum() == (maximum ? -1 : 1);
  }

  /** Propagates the atoms whose threshold lies between a bound and the last one propagated. */
  private void propagateNeighbours(Bound bound) {
    SortedAtoms atoms = bound.variable.atoms;
    Bound previous = bound.previous;
    while (previous != null && previous.position >= propagatedBounds) {
      previous = previous.previous;
    }
    int direction = bound.upper ? 1 : -1;
    int i = atoms.firstAtLeast(bound.value);
    while (!bound.upper && i < atoms.size() && atoms.get(i).threshold.compareTo(bound.value) == 0) {
      i++;
    }
    for (i = bound.upper ? i : i - 1; i >= 0 && i < atoms.size(); i += direction) {
      Atom atom = atoms.get(i);
      if (previous != null && !previous.allows(atom.threshold)) {
        return;
      }
      if (!context.isAssigned(atom.literal)) {
        propagateByOwnBounds(atom);
      }
    }
  }

  private void propagateByOwnBounds(Atom atom) {
    Bound lower = atom.variable.lower;
    Bound upper = atom.variable.upper;
    int toUpper = upper == null ? -1 : atom.threshold.compareTo(upper.value);
    int toLower = lower == null ? 1 : atom.threshold.compareTo(lower.value);
    if (toLower < 0) {
      propagate(atom, false, lower, null);
    } else if (toUpper > 0 || (toUpper == 0 && !atom.equality)) {
      propagate(atom, !atom.equality, upper, null);
    } else if (toUpper == 0 && toLower == 0) {
      propagate(atom, true, upper, lower);
    }
  }

  private boolean propagate(
      Atom atom, boolean holds, @Nullable Bound reason, @Nullable Bound second) {
    if (!context.propagate(Literals.negateUnless(holds, atom.literal))) {
      return false;
    }
    atom.reason = reason;
    atom.secondReason = second;
    return true;
  }

  private void touchDefinitions(Bound bound) {
    Variable variable = bound.variable;
    int side = bound.upper ? 1 : 0;
    if (!variable.isUnknown()) {
      touched.add(2 * variable.id + 1 - side);
    }
    for (int i = 0; i < variable.occurrenceCount; i++) {
      touched.add(variable.occurrences[i] ^ side);
    }
  }

  /**
   * Derives bounds from the maximum (or minimum) that a row's sum can take within the bounds, and
   * returns the work done. The sum must be 0, so no term can be further from its own maximum than
   * the sum's maximum is from 0. If one term has no maximum, only that term gets a bound; if two
   * have none, no term does.
   */
  private int deriveBounds(Row row, boolean maximum) {
    int unbounded = NO_ENTRY;
    boolean anyUnassumed = false;
    for (int i = 0; i < row.size(); i++) {
      boolean open = hasUnassumedAtom(row, i);
      anyUnassumed |= open;
      if (extremeBound(row, i, maximum) == null) {
        if (unbounded != NO_ENTRY || !open) {
          return i;
        }
        unbounded = i;
      }
    }
    if (!anyUnassumed) {
      return row.size();
    }
    extreme.clear();
    for (int i = 0; i < row.size(); i++) {
      Bound extremeBound = extremeBound(row, i, maximum);
      if (extremeBound != null) {
        row.addProduct(extreme, i, extremeBound.value);
      }
    }
    if (unbounded != NO_ENTRY) {
      deriveBound(row, unbounded, maximum);
    }
    for (int i = 0; unbounded == NO_ENTRY && i < row.size(); i++) {
      if (hasUnassumedAtom(row, i)) {
        deriveBound(row, i, maximum);
      }
    }
    return 2 * row.size();
  }

  private boolean hasUnassumedAtom(Row row, int entry) {
    return variables.get(row.variable(entry)).atoms.anyUnassumed();
  }

  /** Computes the bound that the row implies for one variable, and propagates the nearest atoms. */
  private void deriveBound(Row row, int entry, boolean maximum) {
    Variable variable = variables.get(row.variable(entry));
    Bound extremeBound = extremeBound(row, entry, maximum);
    row.subtractQuotient(
        extremeBound == null ? implied.clear() : implied.set(extremeBound.value), entry, extreme);
    boolean upper = maximum != row.isPositive(entry);
    Bound current = variable.bound(upper);
    if (current != null
        && (upper
            ? implied.compareTo(current.value) >= 0
            : implied.compareTo(current.value) <= 0)) {
      return; // The variable already has a bound that is as tight.
    }
    SortedAtoms atoms = variable.atoms;
    int first = atoms.firstAtLeast(implied);
    if (upper && first > 0 && variable.integer) {
      // x <= 2.5 gives x <= 2.
      Atom below = atoms.get(first - 1);
      if (!below.equality && implied.compareTo(below.lower.value) < 0) {
        first--;
      }
    }
    for (int i = upper ? first : first - 1; i >= 0 && i < atoms.size(); i += upper ? 1 : -1) {
      Atom atom = atoms.get(i);
      boolean decided = !atom.equality || atom.threshold.compareTo(implied) != 0;
      if (decided && propagate(atom, upper && !atom.equality, null, null)) {
        atom.reasonRow = row;
        atom.reasonIsMaximum = maximum;
        atom.reasonTrailSize = bounds.size();
        propagations.increment();
      }
      if (!atom.equality || (current != null && !current.allows(atom.threshold))) {
        return; // Further atoms follow from this atom, which gives them a shorter reason.
      }
    }
  }

  /** The bound at which an entry's term is at its maximum, or at its minimum. */
  private @Nullable Bound extremeBound(Row row, int entry, boolean maximum) {
    return variables.get(row.variable(entry)).bound(maximum == row.isPositive(entry));
  }

  void explain(Atom atom, LiteralSink reasons) {
    if (atom.reason != null) {
      reasons.add(atom.reason.literal);
      if (atom.secondReason != null && atom.secondReason.literal != atom.reason.literal) {
        reasons.add(atom.secondReason.literal);
      }
      return;
    }
    Row row = Objects.requireNonNull(atom.reasonRow);
    for (int i = 0; i < row.size(); i++) {
      if (row.variable(i) != atom.variable.id) {
        Bound bound = Objects.requireNonNull(extremeBound(row, i, atom.reasonIsMaximum));
        while (bound.position >= atom.reasonTrailSize) {
          bound = Objects.requireNonNull(bound.previous);
        }
        reasons.add(bound.literal);
      }
    }
  }
}
