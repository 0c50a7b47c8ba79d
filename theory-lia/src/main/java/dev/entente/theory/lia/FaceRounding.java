package dev.entente.theory.lia;

import dev.entente.api.Counter;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.lra.simplex.Variable;
import java.util.ArrayList;
import java.util.List;

/**
 * Looks for an integer point on the face where the tight constraints meet. It is the other half of
 * {@link CutsFromProofs}: without a proof, the face's {@link Lattice} has integer points, and
 * rounding its free parameters gives a near one. On an endless face, branching may step past them
 * for ever.
 */
final class FaceRounding {
  private static final int PERCENT_OF_WORK = 5;

  private final Relaxation relaxation;
  private final Schedule schedule;
  private final Counter roundings;

  FaceRounding(TheoryContext context, Relaxation relaxation) {
    this.relaxation = relaxation;
    this.schedule = new Schedule(context, PERCENT_OF_WORK);
    this.roundings = context.counter("lia.face_roundings");
  }

  /** Tells whether the solution is now integral. If not, it is as it was. */
  boolean findsAPoint() {
    if (!schedule.start()) {
      return false;
    }
    roundings.increment();
    Lattice lattice = new Lattice(relaxation, schedule);
    List<Variable> tight = new ArrayList<>();
    for (Variable variable : relaxation.bounded()) {
      if (relaxation.tightBound(variable) != null) {
        tight.add(variable);
      }
    }
    lattice.followWithUnknowns(tight);
    for (Variable variable : tight) {
      if (lattice.isFractional(lattice.pin(variable, true)) || schedule.isOverrun()) {
        return schedule.finish(false);
      }
    }
    lattice.roundTheSolution();
    return schedule.finish(relaxation.isIntegral());
  }
}
