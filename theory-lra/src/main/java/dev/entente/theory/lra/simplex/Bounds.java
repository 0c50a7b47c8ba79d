package dev.entente.theory.lra.simplex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The trail of assumed bounds: the only state of the simplex that backtracking has to undo. */
public final class Bounds {
  private Bound[] trail = new Bound[16];
  private int size;

  Bounds() {}

  /** The number of bounds on the trail. */
  public int size() {
    return size;
  }

  /** The bound at a place on the trail. A later one may have replaced it. */
  public Bound get(int position) {
    return trail[position];
  }

  /** Makes a bound the current one of its variable, unless that is as tight; tells which. */
  boolean tighten(Bound bound) {
    Variable variable = bound.variable;
    Bound current = variable.bound(bound.upper);
    if (current != null && bound.admits(current.value)) {
      return false;
    }
    if (size == trail.length) {
      trail = Arrays.copyOf(trail, 2 * size);
    }
    bound.previous = current;
    bound.position = size;
    trail[size++] = bound;
    install(variable, bound.upper, bound);
    return true;
  }

  /** Keeps only the first bounds of the trail. */
  void truncate(int newSize) {
    while (size > newSize) {
      Bound bound = trail[--size];
      install(bound.variable, bound.upper, bound.previous);
    }
  }

  private static void install(Variable variable, boolean upper, @Nullable Bound bound) {
    if (upper) {
      variable.upper = bound;
    } else {
      variable.lower = bound;
    }
  }
}
