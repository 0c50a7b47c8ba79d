package dev.entente.theory.lia.search;

import dev.entente.api.term.Rational;
import dev.entente.theory.lia.equations.Lattice;
import dev.entente.theory.lia.equations.SparseVector;
import dev.entente.theory.lra.number.DeltaRational;
import dev.entente.theory.lra.simplex.Bound;
import dev.entente.theory.lra.simplex.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A constraint {@code lower <= sum <= upper} in a {@link LatticeSearch}; either bound may be
 * missing. It restates the bounds of one variable of the simplex after the equations have been
 * solved. So the sum is over <em>parameters</em>: the new variables in which a {@link Lattice}
 * expresses the solutions of the equations.
 *
 * @param origin the variable whose bounds these are
 * @param sum a sum of parameters, with coprime integer coefficients
 * @param isInteger whether all those parameters are integers; the bounds are then integers too
 */
record Constraint(
    Variable origin,
    SparseVector sum,
    boolean isInteger,
    @Nullable DeltaRational lower,
    @Nullable DeltaRational upper) {

  /** The constraint of a tracked variable, or null if the equations determine the variable. */
  static @Nullable Constraint of(Variable variable, Lattice lattice) {
    SparseVector free = lattice.part(variable, true);
    if (free.size() == 0) {
      return null;
    }
    Rational content = Rational.ZERO;
    boolean isInteger = true;
    for (int i = 0; i < free.size(); i++) {
      content = content.gcd(free.value(i));
      isInteger &= lattice.isInteger(free.index(i));
    }
    Rational scale = content.inverse();
    DeltaRational offset = lattice.valueOf(lattice.part(variable, false));
    return new Constraint(
        variable,
        SparseVector.ZERO.plus(scale, free),
        isInteger,
        restate(variable.bound(false), offset, scale, isInteger),
        restate(variable.bound(true), offset, scale, isInteger));
  }

  private static @Nullable DeltaRational restate(
      @Nullable Bound bound, DeltaRational offset, Rational scale, boolean rounds) {
    if (bound == null) {
      return null;
    }
    DeltaRational value =
        new DeltaRational().add(scale, bound.value()).add(scale.negate(), offset).reduce();
    return rounds ? DeltaRational.of(bound.isUpper() ? value.floor() : value.ceiling(), 0) : value;
  }

  @Nullable DeltaRational bound(boolean isUpper) {
    return isUpper ? upper : lower;
  }

  /** The distance between the bounds, if there are two. */
  @Nullable Rational range() {
    return lower == null || upper == null ? null : upper.real().subtract(lower.real());
  }

  /** The same bounds on the sum as it is written in other coordinates. */
  Constraint withSum(SparseVector other) {
    return new Constraint(origin, other, isInteger, lower, upper);
  }
}
