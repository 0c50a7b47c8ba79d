package dev.entente.theory.lia.rounding;

import dev.entente.api.Counter;
import dev.entente.api.Literals;
import dev.entente.api.term.Rational;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.lia.equations.Lattice;
import dev.entente.theory.lia.equations.SparseVector;
import dev.entente.theory.lia.relaxation.Relaxation;
import dev.entente.theory.lia.relaxation.WorkBudget;
import dev.entente.theory.lra.number.DeltaRational;
import dev.entente.theory.lra.simplex.Bound;
import dev.entente.theory.lra.simplex.Simplex;
import dev.entente.theory.lra.simplex.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The unit cube test (Bromberger and Weidenbach, "Fast Cube Tests for LIA Constraint Solving"). If
 * a cube with edges of length 1 fits inside the constraints, then rounding its centre gives an
 * integer solution. The simplex finds such a centre: it solves the same constraints, each tightened
 * by half the sum of the absolute values of its coefficients.
 *
 * <p>An equation leaves no room for a cube. So the cube is sought within the solutions of the
 * equations, with its edges along the directions in which their integer solutions, a {@link
 * Lattice}, are free to vary.
 */
public final class CubeTest {
  private static final int PERCENT_OF_WORK = 10;

  private static final Rational HALF = Rational.of(1, 2);

  private final Relaxation relaxation;
  private final Simplex simplex;
  private final WorkBudget budget;
  private final Counter tests;

  /** Works on the given relaxation. */
  public CubeTest(TheoryContext context, Relaxation relaxation) {
    this.relaxation = relaxation;
    this.simplex = relaxation.simplex();
    this.budget = new WorkBudget(context, PERCENT_OF_WORK);
    this.tests = context.counter("lia.cube_tests");
  }

  /** Whether the solution is now integral. If not, it may still have changed. */
  public boolean findsAPoint() {
    if (!budget.tryStart()) {
      return false;
    }
    tests.increment();
    Lattice lattice = new Lattice(relaxation, budget);
    List<Variable> bounded = relaxation.bounded();
    lattice.trackWithUnknowns(bounded);
    if (!lattice.addSolvableEquations(relaxation.fixed())) {
      return budget.finish(false);
    }
    int boundCount = simplex.bounds().size();
    boolean fits =
        tighten(lattice, bounded) && simplex.solve(budget.remaining()) == Verdict.CONSISTENT;
    simplex.retractTo(boundCount);
    if (fits) {
      lattice.roundTheSolution();
    }
    return budget.finish(relaxation.isIntegral());
  }

  private boolean tighten(Lattice lattice, List<Variable> bounded) {
    for (Variable variable : bounded) {
      SparseVector row = lattice.row(variable);
      Rational margin = Rational.ZERO;
      for (int i = 0; i < row.size(); i++) {
        if (lattice.isFree(row.index(i)) && lattice.isInteger(row.index(i))) {
          margin = margin.add(row.value(i).abs());
        }
      }
      if (!margin.isZero()
          && !(tighten(variable.bound(false), margin.multiply(HALF))
              && tighten(variable.bound(true), margin.multiply(HALF)))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Moves a bound inwards, and returns false if it then contradicts the opposite bound. An integer
   * variable needs less margin, because an integer that is less than 1 beyond its bound is within
   * the bound.
   */
  private boolean tighten(@Nullable Bound bound, Rational margin) {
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
