package dev.entente.theory.lra.simplex;

import dev.entente.api.Counter;
import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.theory.TheoryContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Propagates the atoms that new bounds settle: those of the same variable ({@code x <= 3} gives
 * {@code x <= 5} and {@code x != 4}), and those of the other variables of a slack's definition
 * ({@code x + y <= 3} and {@code y >= 1} give {@code x <= 2}).
 *
 * <p>An atom only notes which definition it came from, and when. The bounds of that time are still
 * on the trail if it ever has to be explained.
 */
final class BoundPropagation {
  /** Longer definitions seldom give a bound, and their explanations teach little. */
  private static final int MAX_DEFINITION = 100;

  private static final int NO_ENTRY = -1;

  private final TheoryContext context;
  private final Variables variables;
  private final Bounds bounds;
  private final List<Atom> newAtoms = new ArrayList<>();
  private final DeltaRational extreme = new DeltaRational();
  private final DeltaRational implied = new DeltaRational();
  private final Counter propagations;

  /** Twice each slack whose definition has a new bound, plus 1 if it is on the row's maximum. */
  private final IdSet touched = new IdSet();

  /** The bounds before this place on the trail have been propagated. */
  private int done;

  BoundPropagation(TheoryContext context, Simplex simplex) {
    this.context = context;
    this.variables = simplex.variables();
    this.bounds = simplex.bounds();
    this.propagations = context.counter("lra.row_propagations");
  }

  /** Takes note of an atom that the bounds of its variable may already settle. */
  void register(Atom atom) {
    if (atom.variable.isBounded()) {
      newAtoms.add(atom);
    }
  }

  void backtrack() {
    done = Math.min(done, bounds.size());
  }

  void propagate() {
    for (int i = 0; i < newAtoms.size(); i++) {
      settle(newAtoms.get(i));
    }
    newAtoms.clear();
    long work = 0;
    for (; done < bounds.size(); done++) {
      Bound bound = bounds.get(done);
      if (bound.variable.atoms.anyOpen()) {
        settleNeighbours(bound);
      }
      touchDefinitions(bound);
    }
    for (int next = touched.next(0); next != IdSet.NONE; next = touched.next(next + 1)) {
      Row definition = variables.get(next >> 1).definition();
      if (definition.size() <= MAX_DEFINITION) {
        work += deriveBounds(definition, (next & 1) == 1);
      }
    }
    touched.clear();
    context.spend(work);
  }

  /** Settles the atoms whose threshold lies between a bound and the one that it replaced. */
  private void settleNeighbours(Bound bound) {
    Thresholds atoms = bound.variable.atoms;
    Bound previous = bound.previous;
    int direction = bound.upper ? 1 : -1;
    int i = atoms.firstAtLeast(bound.value);
    while (!bound.upper && i < atoms.size() && atoms.get(i).threshold.compare(bound.value) == 0) {
      i++;
    }
    for (i = bound.upper ? i : i - 1; i >= 0 && i < atoms.size(); i += direction) {
      Atom atom = atoms.get(i);
      if (previous != null && !previous.admits(atom.threshold)) {
        return;
      }
      if (!context.isAssigned(atom.literal)) {
        settle(atom);
      }
    }
  }

  private void settle(Atom atom) {
    Bound lower = atom.variable.lower;
    Bound upper = atom.variable.upper;
    int toUpper = upper == null ? -1 : atom.threshold.compare(upper.value);
    int toLower = lower == null ? 1 : atom.threshold.compare(lower.value);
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
   * The sum of a row is zero, so no term can stray from its extreme by more than the extreme of the
   * sum. A term without an extreme is the only one that gets a bound. Answers the work done.
   */
  private int deriveBounds(Row row, boolean maximum) {
    int unbounded = NO_ENTRY;
    boolean anyOpen = false;
    for (int i = 0; i < row.size(); i++) {
      boolean open = isOpen(row, i);
      anyOpen |= open;
      if (limit(row, i, maximum) == null) {
        if (unbounded != NO_ENTRY || !open) {
          return i;
        }
        unbounded = i;
      }
    }
    if (!anyOpen) {
      return row.size();
    }
    extreme.clear();
    for (int i = 0; i < row.size(); i++) {
      Bound limit = limit(row, i, maximum);
      if (limit != null) {
        row.addProduct(extreme, i, limit.value);
      }
    }
    if (unbounded != NO_ENTRY) {
      deriveBound(row, unbounded, maximum);
    }
    for (int i = 0; unbounded == NO_ENTRY && i < row.size(); i++) {
      if (isOpen(row, i)) {
        deriveBound(row, i, maximum);
      }
    }
    return 2 * row.size();
  }

  private boolean isOpen(Row row, int entry) {
    return variables.get(row.variable(entry)).atoms.anyOpen();
  }

  private void deriveBound(Row row, int entry, boolean maximum) {
    Variable variable = variables.get(row.variable(entry));
    Bound limit = limit(row, entry, maximum);
    row.subtractQuotient(
        limit == null ? implied.clear() : implied.set(limit.value), entry, extreme);
    boolean upper = maximum != row.isPositive(entry);
    Bound current = variable.bound(upper);
    if (current != null
        && (upper ? implied.compare(current.value) >= 0 : implied.compare(current.value) <= 0)) {
      return;
    }
    Thresholds atoms = variable.atoms;
    int first = atoms.firstAtLeast(implied);
    if (upper && first > 0 && variable.integer) {
      // x <= 2.5 gives x <= 2.
      Atom below = atoms.get(first - 1);
      first -= !below.equality && implied.compare(below.lower.value) < 0 ? 1 : 0;
    }
    for (int i = upper ? first : first - 1; i >= 0 && i < atoms.size(); i += upper ? 1 : -1) {
      Atom atom = atoms.get(i);
      boolean settled = !atom.equality || atom.threshold.compare(implied) != 0;
      if (settled && propagate(atom, upper && !atom.equality, null, null)) {
        atom.reasonRow = row;
        atom.reasonIsMaximum = maximum;
        atom.reasonTime = bounds.size();
        propagations.increment();
      }
      if (!atom.equality || (current != null && !current.admits(atom.threshold))) {
        return; // The atoms beyond follow from this one, which is a shorter reason.
      }
    }
  }

  private @Nullable Bound limit(Row row, int entry, boolean maximum) {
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
        Bound bound = Objects.requireNonNull(limit(row, i, atom.reasonIsMaximum));
        while (bound.position >= atom.reasonTime) {
          bound = Objects.requireNonNull(bound.previous);
        }
        reasons.add(bound.literal);
      }
    }
  }
}
