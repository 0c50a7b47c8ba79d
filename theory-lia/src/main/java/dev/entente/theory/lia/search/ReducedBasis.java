package dev.entente.theory.lia.search;

import dev.entente.api.term.Rational;
import dev.entente.theory.lia.equations.SparseVector;
import dev.entente.theory.lia.relaxation.WorkBudget;
import dev.entente.theory.lra.number.Integers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds new coordinates for a {@link Polyhedron} in which branching needs few cases, and restates
 * its constraints in them. The method is LLL reduction, which gives a basis of the integer points
 * whose vectors are short and nearly orthogonal (Lenstra, Lenstra and Lovász, "Factoring
 * Polynomials with Rational Coefficients").
 *
 * <p>The length of a step is measured by how much it changes the sum of each constraint, relative
 * to that sum's {@link Widths width}: the range over which it varies in the polyhedron. In this
 * measure the polyhedron is roughly a ball. Many steps along the first vectors fit inside it, and
 * few along the last.
 *
 * <p>The vectors are exact, and change only by swaps and by adding integer multiples of each other.
 * So they always remain a basis. Floating point only chooses those operations (Schnorr and Euchner,
 * "Lattice Basis Reduction"). The vectors of real coordinates come first, and keep their places.
 */
final class ReducedBasis {
  /** Two vectors are swapped if that shrinks the square of the first to this fraction. */
  private static final double LOVASZ_FACTOR = 0.9;

  /** A little over one half, so that rounding errors cannot make a reduction go back and forth. */
  private static final double MAX_PROJECTION = 0.51;

  /** A vector that shrinks by this factor has lost precision, and is orthogonalised again. */
  private static final double CANCELLATION = 1e-3;

  /** A height below this fraction of the vector's length would be mere rounding error. */
  private static final double PRECISION = 0x1p-52;

  private static final int FLOATING_OPERATIONS_PER_WORK = 16;

  private final int reals;
  private final int constraintCount;
  private final WorkBudget budget;
  private final double[] weights;

  /** For each vector, what a step along it adds to each row. */
  private final Rational[][] vectors;

  /** The orthonormal directions of Gram and Schmidt. */
  private final double[][] directions;

  /** For each vector, its components along the directions. The last of them is its height. */
  private final double[][] components;

  /** Starts with the unit vectors. The first coordinates, as many as given, are real. */
  ReducedBasis(List<Constraint> constraints, int[] widths, int reals, WorkBudget budget) {
    this.reals = reals;
    this.constraintCount = constraints.size();
    this.budget = budget;
    int dimension = widths.length - constraintCount;
    weights = new double[widths.length];
    vectors = new Rational[dimension][widths.length];
    directions = new double[dimension][widths.length];
    components = new double[dimension][dimension];
    for (int row = 0; row < widths.length; row++) {
      weights[row] = Math.scalb(1.0, -widths[row]);
      SparseVector sum =
          row < constraintCount
              ? constraints.get(row).sum()
              : SparseVector.unit(row - constraintCount);
      for (int k = 0; k < dimension; k++) {
        vectors[k][row] = sum.at(k);
      }
    }
  }

  /** Returns false if the budget runs out, or the numbers are beyond floating point. */
  boolean reduce() {
    int k = 0;
    while (k < vectors.length) {
      if (budget.isExhausted() || !shorten(k)) {
        return false;
      }
      if (k > reals && isBetterFirst(k)) {
        Rational[] vector = vectors[k];
        vectors[k] = vectors[k - 1];
        vectors[--k] = vector;
      } else {
        k++;
      }
    }
    return true;
  }

  private boolean isBetterFirst(int k) {
    double height = components[k][k];
    double along = components[k][k - 1];
    double previous = components[k - 1][k - 1];
    return height * height + along * along < LOVASZ_FACTOR * previous * previous;
  }

  /** Subtracts multiples of the earlier vectors. Returns false if a number overflows. */
  private boolean shorten(int k) {
    double length = approximate(k);
    while (length > 0 && Double.isFinite(length)) {
      orthogonalise(k, length);
      if (k < reals || !subtractProjections(k)) {
        return true;
      }
      double before = length;
      length = lengthOf(components[k], k + 1);
      if (length > CANCELLATION * before) {
        return true;
      }
      length = approximate(k);
      if (length > before / 2) {
        orthogonalise(k, length);
        return true;
      }
    }
    return false;
  }

  /** Writes the weighted vector in the place of its direction, and returns its length. */
  private double approximate(int k) {
    for (int row = 0; row < weights.length; row++) {
      Rational entry = vectors[k][row];
      double value =
          entry.isSmall() ? (double) entry.smallNumerator() : entry.numerator().doubleValue();
      directions[k][row] = value * weights[row];
    }
    return lengthOf(directions[k], weights.length);
  }

  private void orthogonalise(int k, double length) {
    double[] rest = directions[k];
    for (int j = 0; j < k; j++) {
      double[] direction = directions[j];
      double component = 0;
      for (int row = 0; row < rest.length; row++) {
        component += rest[row] * direction[row];
      }
      for (int row = 0; component != 0 && row < rest.length; row++) {
        rest[row] -= component * direction[row];
      }
      components[k][j] = component;
    }
    double height = Math.max(lengthOf(rest, rest.length), PRECISION * length);
    for (int row = 0; row < rest.length; row++) {
      rest[row] /= height;
    }
    components[k][k] = height;
    budget.spend(1 + (k + 2L) * rest.length / FLOATING_OPERATIONS_PER_WORK);
  }

  /** Tells whether the vector has changed. */
  private boolean subtractProjections(int k) {
    boolean changed = false;
    for (int j = k - 1; j >= 0; j--) {
      double projection = projection(k, j);
      if (Math.abs(projection) > MAX_PROJECTION && Double.isFinite(projection)) {
        double multiple = Math.rint(projection);
        subtract(vectors[k], exactly(multiple), vectors[j]);
        for (int i = 0; i <= j; i++) {
          components[k][i] -= multiple * components[j][i];
        }
        changed = true;
      }
    }
    return changed;
  }

  private void subtract(Rational[] vector, Rational multiple, Rational[] other) {
    long work = 0;
    for (int row = 0; row < vector.length; row++) {
      if (!other[row].isZero()) {
        vector[row] = vector[row].subtract(multiple.multiply(other[row]));
        work += vector[row].isSmall() ? 1 : Integers.BIG_COST;
      }
    }
    budget.spend(work);
  }

  private static Rational exactly(double integer) {
    return Math.abs(integer) < 1 / PRECISION
        ? Rational.of((long) integer)
        : Rational.of(new BigDecimal(integer).toBigInteger());
  }

  private static double lengthOf(double[] vector, int size) {
    double squares = 0;
    for (int i = 0; i < size; i++) {
      squares += vector[i] * vector[i];
    }
    return Math.sqrt(squares);
  }

  /** How far one step along a vector goes in the direction of an earlier one, in its heights. */
  double projection(int vector, int earlier) {
    return components[vector][earlier] / components[earlier][earlier];
  }

  /** The constraints that this basis was made for, in its coordinates. */
  List<Constraint> restate(List<Constraint> constraints) {
    List<Constraint> restated = new ArrayList<>();
    for (int row = 0; row < constraintCount; row++) {
      restated.add(constraints.get(row).withSum(row(row)));
    }
    return restated;
  }

  /** A row of the polyhedron, as a sum of the coordinates in this basis. */
  SparseVector row(int row) {
    int[] indices = new int[vectors.length];
    Rational[] values = new Rational[vectors.length];
    int size = 0;
    for (int k = 0; k < vectors.length; k++) {
      if (!vectors[k][row].isZero()) {
        indices[size] = k;
        values[size++] = vectors[k][row];
      }
    }
    return new SparseVector(indices, values, size);
  }
}
