package dev.entente.theory.lia.search;

import dev.entente.api.term.Rational;
import dev.entente.api.theory.Verdict;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * Estimates the shape of a {@link Polyhedron}, the set of rational solutions of some constraints,
 * so that {@link LatticeSearch} can branch where it is thin. The <em>width</em> of a constraint
 * such as {@code 0 <= x + 2y <= 100} is how far its sum really varies among the solutions. The
 * bounds do not tell, since the other constraints may leave the sum much less room. So the simplex
 * is asked to move the sum further and further. Each width is estimated as a power of 2.
 *
 * <p>Each point that the simplex finds is a sample for all the sums, and a few samples usually show
 * the whole shape. So probing ends once it has stopped finding anything new. A poor estimate can
 * only slow the search that uses it.
 *
 * <p>In this class a <em>row</em> is the number of a constraint, not a row of the tableau.
 */
final class Widths {
  /** The exponent of a row that can hardly move, or not at all. */
  static final int FLAT = -16;

  // The exponent of an unbounded direction is kept within these limits.
  private static final int MIN_UNBOUNDED = 16;
  private static final int MAX_UNBOUNDED = 256;

  private final Polyhedron polyhedron;

  // By row: the least and the greatest value in the samples.
  private final Rational[] least;
  private final Rational[] greatest;

  private Widths(Polyhedron polyhedron) {
    this.polyhedron = polyhedron;
    least = new Rational[polyhedron.constraints().size()];
    for (int row = 0; row < least.length; row++) {
      least[row] = polyhedron.valueOf(row).real();
    }
    greatest = least.clone();
  }

  /** The exponent of each row's width. The polyhedron must have been solved. */
  static int[] measure(Polyhedron polyhedron) {
    List<Constraint> constraints = polyhedron.constraints();
    int unbounded = unboundedExponent(constraints);
    int[] exponents = new int[constraints.size() + polyhedron.dimension()];
    Arrays.fill(exponents, unbounded);
    Widths widths = new Widths(polyhedron);
    int confirmed = 0;
    for (int row = 0; row < constraints.size(); row++) {
      Constraint constraint = constraints.get(row);
      Rational range = constraint.range();
      exponents[row] =
          range == null ? unbounded + logarithm(constraint.sum().largest()) : logarithm(range);
      boolean hasMoved = widths.sampled(row) > FLAT;
      if (!hasMoved || confirmed <= polyhedron.dimension()) {
        boolean widened = widths.widen(row, exponents[row]);
        confirmed = widened ? 0 : hasMoved ? confirmed + 1 : confirmed;
      }
    }
    for (int row = 0; row < constraints.size(); row++) {
      exponents[row] =
          widths.sampled(row) == FLAT ? FLAT : Math.min(exponents[row], widths.sampled(row) + 1);
    }
    return exponents;
  }

  /**
   * Integer points along an unbounded direction may be as far apart as a determinant of the
   * constraints is large. The direction must count as longer than that.
   */
  private static int unboundedExponent(List<Constraint> constraints) {
    long exponent = MIN_UNBOUNDED;
    for (Constraint constraint : constraints) {
      exponent += logarithm(constraint.sum().largest());
    }
    return (int) Math.min(exponent, MAX_UNBOUNDED);
  }

  /** The exponent of a row's width in the samples. */
  private int sampled(int row) {
    return logarithm(greatest[row].subtract(least[row]));
  }

  /** Takes samples that are as far apart in a row as can be. Tells whether there was a new one. */
  private boolean widen(int row, int most) {
    int reached = sampled(row);
    int missed = most - 1;
    if (reached >= missed || !canMove(row, reached + 1)) {
      return false;
    }
    if (canMove(row, missed)) {
      return true;
    }
    for (reached++; missed - reached > 1; ) {
      int middle = (reached + missed) >> 1;
      if (sampled(row) >= middle || canMove(row, middle)) {
        reached = middle;
      } else {
        missed = middle;
      }
    }
    return true;
  }

  /** Whether a row can be the given distance away from one of its samples. */
  private boolean canMove(int row, int exponent) {
    Rational distance = powerOfTwo(exponent);
    // Rounding to multiples of a quarter of the distance keeps the denominators small.
    Rational grid = powerOfTwo(Math.min(0, exponent - 2));
    Rational above = least[row].add(distance).divide(grid).ceiling().multiply(grid);
    Rational below = greatest[row].subtract(distance).divide(grid).floor().multiply(grid);
    return takesSample(row, false, above) || takesSample(row, true, below);
  }

  private boolean takesSample(int row, boolean isUpper, Rational bound) {
    int mark = polyhedron.mark();
    boolean found = polyhedron.restrict(row, isUpper, bound) == Verdict.CONSISTENT;
    polyhedron.retractTo(mark);
    for (int other = 0; found && other < least.length; other++) {
      Rational value = polyhedron.valueOf(other).real();
      least[other] = value.compareTo(least[other]) < 0 ? value : least[other];
      greatest[other] = value.compareTo(greatest[other]) > 0 ? value : greatest[other];
    }
    return found;
  }

  /** The binary logarithm to within 1, or {@link #FLAT} if that is more. */
  private static int logarithm(Rational number) {
    return number.signum() <= 0
        ? FLAT
        : Math.max(FLAT, number.numerator().bitLength() - number.denominator().bitLength());
  }

  static Rational powerOfTwo(int exponent) {
    Rational power = Rational.of(BigInteger.ONE.shiftLeft(Math.abs(exponent)));
    return exponent < 0 ? power.inverse() : power;
  }
}
