package dev.entente.theory.lia.rounding;

import dev.entente.api.Counter;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.lia.equations.Lattice;
import dev.entente.theory.lia.relaxation.Relaxation;
import dev.entente.theory.lia.relaxation.WorkBudget;
import dev.entente.theory.lia.splitting.CutsFromProofs;
import dev.entente.theory.lra.simplex.Variable;
import java.util.ArrayList;
import java.util.List;

/**
 * Looks for an integer solution near the simplex's fractional one, among the points at which the
 * same constraints are <em>tight</em>, or hold as equations. Those points are a <em>face</em> of
 * the polyhedron of all solutions.
 *
 * <p>It complements {@link CutsFromProofs}, which cuts a face off if its equations have no integer
 * solution. Otherwise the equations have a {@link Lattice} of integer solutions, and rounding the
 * variables that they leave free gives one near the current solution. On an unbounded face,
 * branching alone could miss those points for ever.
 */
public final class FaceRounding {
  private static final int PERCENT_OF_WORK = 5;

  private final Relaxation relaxation;
  private final WorkBudget budget;
  private final Counter roundings;

  /** Works on the given relaxation. */
  public FaceRounding(TheoryContext context, Relaxation relaxation) {
    this.relaxation = relaxation;
    this.budget = new WorkBudget(context, PERCENT_OF_WORK);
    this.roundings = context.counter("lia.face_roundings");
  }

  /** Tells whether the solution is now integral. If not, it is unchanged. */
  public boolean findsAPoint() {
    if (!budget.tryStart()) {
      return false;
    }
    roundings.increment();
    Lattice lattice = new Lattice(relaxation, budget);
    List<Variable> tight = new ArrayList<>();
    for (Variable variable : relaxation.bounded()) {
      if (relaxation.tightBound(variable) != null) {
        tight.add(variable);
      }
    }
    lattice.trackWithUnknowns(tight);
    if (!lattice.addSolvableEquations(tight)) {
      return budget.finish(false);
    }
    lattice.roundTheSolution();
    return budget.finish(relaxation.isIntegral());
  }
}
