package dev.entente.theory.lra.simplex;

import dev.entente.theory.lra.number.DeltaRational;

/**
 * Repairs most of a wide row in one pass, by moving its variables to their bounds without pivots.
 * This is the long step of the dual simplex method (Fourer, "Notes on the Dual Simplex Method").
 *
 * <p>To raise a sum of a thousand variables between 0 and 1 to 500, the ordinary step would pivot
 * 500 times, each time over the whole row. A variable is flipped at most once in a search, so flips
 * cannot go on for ever.
 */
final class BoundFlipping {
  /** In a narrower row, pivots are cheap enough. */
  private static final int MIN_ROW_SIZE = 256;

  /** Flips pay if the repair would take the entering variable this many times past its room. */
  private static final int MIN_OVERSHOOT = 8;

  private final Variables variables;
  private final Assignment assignment;
  private final DeltaRational room = new DeltaRational();
  private final DeltaRational excess = new DeltaRational();
  private final DeltaRational next = new DeltaRational();
  private long search;

  BoundFlipping(Variables variables, Assignment assignment) {
    this.variables = variables;
    this.assignment = assignment;
  }

  void startSearch() {
    search++;
  }

  /** Whether a row is wide, and the step that would repair it is far too long for its variable. */
  boolean pays(Row row, Variable entering, DeltaRational step) {
    Bound limit = row.size() < MIN_ROW_SIZE ? null : entering.bound(step.signum() > 0);
    return limit != null
        && Math.abs(step.approximate())
            > MIN_OVERSHOOT * Math.abs(limit.value.approximate() - entering.value.approximate());
  }

  /**
   * Flips each variable that brings the row's basic variable nearer to its violated bound, but not
   * past it. Tells whether there was any.
   */
  boolean flip(Row row, Bound violated) {
    int side = excess.set(violated.variable.value).add(-1, violated.value).signum();
    boolean flipped = false;
    for (int i = 1; i < row.size() && excess.signum() != 0; i++) {
      Variable variable = variables.get(row.variable(i));
      boolean up = violated.upper != row.isPositive(i);
      Bound limit = variable.bound(up);
      if (limit == null || variable.lastFlip == search || !variable.hasRoom(up)) {
        continue;
      }
      room.set(limit.value).add(-1, variable.value).reduce();
      row.addCompensation(next.set(excess), 0, i, room);
      if (next.signum() != -side) {
        excess.set(next).reduce();
        assignment.shift(variable, room);
        variable.lastFlip = search;
        flipped = true;
      }
    }
    return flipped;
  }
}
