package dev.entente.theory.lia;

import dev.entente.api.Counter;
import dev.entente.api.Literals;
import dev.entente.api.term.Rational;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.lra.simplex.Bound;
import dev.entente.theory.lra.simplex.DeltaRational;
import dev.entente.theory.lra.simplex.Simplex;
import dev.entente.theory.lra.simplex.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a cube with edges of length 1 inside the constraints: its centre, rounded, is an
 * integer solution (Bromberger and Weidenbach, "Fast Cube Tests for LIA Constraint Solving"). The
 * centre is a solution of the same constraints, each moved inwards by half the sum of its
 * coefficients' sizes.
 *
 * <p>An equation leaves no room for a cube, so the cube is taken among the equations' solutions:
 * its edges run along the free parameters of their {@link Lattice}.
 */
final class CubeTest {
  private static final int PERCENT_OF_WORK = 10;

  private static final Rational HALF = Rational.of(1, 2);

  private final Relaxation relaxation;
  private final Simplex simplex;
  private final Schedule schedule;
  private final Counter tests;

  CubeTest(TheoryContext context, Relaxation relaxation) {
    this.relaxation = relaxation;
    this.simplex = relaxation.simplex();
    this.schedule = new Schedule(context, PERCENT_OF_WORK);
    this.tests = context.counter("lia.cube_tests");
  }

  /** Whether the solution is now integral. If not, it may still have changed. */
  boolean findsAPoint() {
    if (!schedule.start()) {
      return false;
    }
    tests.increment();
    Lattice lattice = new Lattice(relaxation, schedule);
    List<Variable> bounded = relaxation.bounded();
    lattice.followWithUnknowns(bounded);
    for (Variable equation : relaxation.fixed()) {
      if (lattice.isFractional(lattice.pin(equation, true)) || schedule.isOverrun()) {
        return schedule.finish(false);
      }
    }
    int boundCount = simplex.bounds().size();
    boolean fits =
        shrink(lattice, bounded) && simplex.solve(schedule.budget()) == Verdict.CONSISTENT;
    simplex.retractTo(boundCount);
    if (fits) {
      lattice.roundTheSolution();
    }
    return schedule.finish(relaxation.isIntegral());
  }

  private boolean shrink(Lattice lattice, List<Variable> bounded) {
    for (Variable variable : bounded) {
      SparseVector row = lattice.row(variable);
      Rational margin = Rational.ZERO;
      for (int i = 0; i < row.size(); i++) {
        if (lattice.isFree(row.index(i)) && lattice.isInteger(row.index(i))) {
          margin = margin.add(row.value(i).abs());
        }
      }
      if (!margin.isZero()
          && !(shrink(variable.bound(false), margin.multiply(HALF))
              && shrink(variable.bound(true), margin.multiply(HALF)))) {
        return false;
      }
    }
    return true;
  }

  /**
   * An integer that is less than 1 beyond its bound is within it, which spares nearly 1 of margin.
   */
  private boolean shrink(@Nullable Bound bound, Rational margin) {
    if (bound == null) {
      return true;
    }
    Rational needed = bound.variable().isInteger() ? margin.subtract(HALF) : margin;
    DeltaRational value =
        DeltaRational.of(bound.isUpper() ? needed.negate() : needed, 0).add(1, bound.value());
    return simplex.assume(
        new Bound(bound.variable(), bound.isUpper(), value.reduce(), Literals.NONE));
  }
}
