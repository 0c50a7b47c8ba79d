package dev.entente.theory.lra.simplex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The bounds that assumed literals have put on the simplex's variables, in the order of their
 * assumption. Each is tighter than the bound that it replaced. Backtracking removes bounds, and
 * leaves the tableau as it is.
 */
public final class BoundTrail {
  private final Variables variables;
  private Bound[] trail = new Bound[16];
  private int size;

  BoundTrail(Variables variables) {
    this.variables = variables;
  }

  /** The number of bounds on the trail. */
  public int size() {
    return size;
  }

  /** The bound at a place on the trail. A later bound may have replaced it. */
  public Bound get(int position) {
    return trail[position];
  }

  /** Assumes a bound, unless its variable already has a bound that is at least as tight. */
  void tighten(Bound bound) {
    Variable variable = bound.variable;
    Bound current = variable.bound(bound.upper);
    if (current != null && bound.allows(current.value)) {
      return;
    }
    if (size == trail.length) {
      trail = Arrays.copyOf(trail, 2 * size);
    }
    bound.previous = current;
    bound.position = size;
    trail[size++] = bound;
    install(variable, bound.upper, bound);
  }

  /** Keeps only the first bounds of the trail. */
  void truncate(int newSize) {
    while (size > newSize) {
      Bound bound = trail[--size];
      install(bound.variable, bound.upper, bound.previous);
    }
  }

  private void install(Variable variable, boolean upper, @Nullable Bound bound) {
    if (upper) {
      variable.upper = bound;
    } else {
      variable.lower = bound;
    }
    variables.noteChange(variable);
  }
}
