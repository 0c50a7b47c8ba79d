package dev.entente.theory.lra.simplex;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.theory.lra.number.DeltaRational;
import org.jspecify.annotations.Nullable;

/**
 * Moves one variable as far up or down as the bounds allow, by Dantzig's primal simplex method.
 * Invariant: the values satisfy all bounds.
 *
 * <p>Each step takes a non-basic variable that can improve the target, and moves it until some
 * variable meets a bound. If that is another variable, the two change places. The step prefers a
 * short column. After a run of steps that gain nothing it follows Bland's rule, which cannot cycle.
 */
final class PrimalSimplex {
  /** How the search ended. */
  enum Outcome {
    OPTIMAL,
    UNBOUNDED,
    STOPPED
  }

  private static final int STALLS_BEFORE_BLAND = 50;

  private final Simplex simplex;
  private final FreedomInterval freedom;
  private final Counter pivots;

  /** A non-basic variable, and the direction in which it improves the target. */
  private record Move(Variable variable, boolean up) {}

  PrimalSimplex(Environment environment, Simplex simplex) {
    this.simplex = simplex;
    freedom = new FreedomInterval(simplex);
    pivots = environment.counter("lra.primal_pivots");
  }

  /** Pushes the target up or down. The caller commits the new values, or rolls them back. */
  Outcome push(Variable target, boolean up) {
    int stalls = 0;
    while (!simplex.shouldStop()) {
      Move move = chooseMove(target, up, stalls >= STALLS_BEFORE_BLAND);
      if (move == null) {
        return Outcome.OPTIMAL;
      }
      Bound blocking = freedom.firstBlockingBound(move.variable, move.up);
      if (blocking == null) {
        return Outcome.UNBOUNDED;
      }
      DeltaRational amount = freedom.limit(move.up).reduce();
      stalls = amount.signum() == 0 ? stalls + 1 : 0;
      simplex.assignment().shift(move.variable, amount);
      if (blocking.variable.basic) {
        simplex.exchange(blocking, move.variable);
        pivots.increment();
      }
      simplex.spend(1);
    }
    return Outcome.STOPPED;
  }

  /** A move that improves the target, or null if the target is optimal. */
  private @Nullable Move chooseMove(Variable target, boolean up, boolean followsBland) {
    if (!target.basic) {
      return target.hasRoom(up) ? new Move(target, up) : null;
    }
    Row row = simplex.tableau().rowOf(target);
    Move best = null;
    for (int entry = 1; entry < row.size(); entry++) {
      Variable candidate = simplex.variables().get(row.variable(entry));
      boolean direction = up == row.isPositive(entry);
      if (candidate.hasRoom(direction)
          && (best == null
              || (followsBland
                  ? candidate.id < best.variable.id
                  : candidate.columnSize < best.variable.columnSize))) {
        best = new Move(candidate, direction);
      }
    }
    simplex.spend(row.size());
    return best;
  }
}
