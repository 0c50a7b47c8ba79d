package dev.entente.theory.lia.search;

import dev.entente.api.Counter;
import dev.entente.api.term.Rational;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.lia.relaxation.Relaxation;
import dev.entente.theory.lra.number.DeltaRational;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds an integer solution of some constraints, or shows that there is none, by depth-first
 * branching. Their rational solutions are a {@link Polyhedron}, in coordinates that a {@link
 * ReducedBasis} has chosen so that the last have the fewest values. The search fixes the last
 * coordinate at each integer value that the polyhedron allows, and searches what is left, a
 * <em>slice</em>, in the same way.
 *
 * <p>Values are tried from the middle outwards. If the polyhedron is wide, the first slices lead
 * straight to a point (Babai, "On Lovász' Lattice Reduction and the Nearest Lattice Point
 * Problem"). If it is thin, it has few slices.
 */
final class SliceEnumeration {
  /** The first attempt starts from any point, and may try so many slices for each coordinate. */
  private static final int QUICK_SLICES_PER_COORDINATE = 2;

  /** The search for a centre halves its margins at most so many times. */
  private static final int MAX_HALVINGS = 6;

  /** The furthest that the first value of a coordinate is moved from the centre. */
  private static final double MAX_CORRECTION = 1e9;

  private static final Rational HALF = Rational.of(1, 2);

  private final Polyhedron polyhedron;
  private final ReducedBasis basis;
  private final int reals;
  private final Counter slices;

  /** For each coordinate that has been given a value: how far that is from the centre. */
  private final double[] offsets;

  private DeltaRational[] centre = {};
  private long slicesLeft;
  private BitSet conflict = new BitSet();

  SliceEnumeration(Polyhedron polyhedron, ReducedBasis basis, int reals, Counter slices) {
    this.polyhedron = polyhedron;
    this.basis = basis;
    this.reals = reals;
    this.slices = slices;
    this.offsets = new double[polyhedron.dimension()];
  }

  /** If the verdict is {@code CONSISTENT}, the polyhedron's point is integral. */
  Verdict search(int[] widths) {
    Verdict verdict = noted(polyhedron.assumeConstraints());
    if (verdict != Verdict.CONSISTENT) {
      return verdict;
    }
    // Most polyhedra need few slices, and then it does not pay to look for their centre.
    int mark = polyhedron.mark();
    centre = polyhedron.point();
    slicesLeft = (long) QUICK_SLICES_PER_COORDINATE * polyhedron.dimension();
    verdict = searchSlices(polyhedron.dimension() - 1);
    if (verdict != Verdict.GAVE_UP) {
      return verdict;
    }
    polyhedron.retractTo(mark);
    slicesLeft = Long.MAX_VALUE;
    int halvings = 1;
    while (halvings <= MAX_HALVINGS && !movesInside(widths, halvings)) {
      halvings++;
    }
    centre = polyhedron.point();
    return searchSlices(polyhedron.dimension() - 1);
  }

  /** After the verdict {@code CONFLICT}: the tags of bounds that leave no integer point. */
  BitSet conflict() {
    return conflict;
  }

  /** Moves the point away from each bound, by a part of the width or as far as rounding needs. */
  private boolean movesInside(int[] widths, int halvings) {
    int mark = polyhedron.mark();
    boolean fits = true;
    for (int row = 0; fits && row < polyhedron.constraints().size(); row++) {
      Constraint constraint = polyhedron.constraints().get(row);
      Rational rounding = Rational.ZERO;
      for (int i = 0; i < constraint.sum().size(); i++) {
        rounding = rounding.add(constraint.sum().value(i).abs().multiply(HALF));
      }
      Rational share = Widths.powerOfTwo(widths[row] - halvings);
      Rational margin = share.compareTo(rounding) < 0 ? share : rounding;
      if (widths[row] > Widths.FLAT) {
        fits =
            polyhedron.assume(row, false, moved(constraint.lower(), margin))
                && polyhedron.assume(row, true, moved(constraint.upper(), margin.negate()));
      }
    }
    fits = fits && polyhedron.solve() == Verdict.CONSISTENT;
    polyhedron.retractTo(mark);
    return fits;
  }

  private static @Nullable DeltaRational moved(@Nullable DeltaRational bound, Rational distance) {
    return bound == null ? null : DeltaRational.of(distance, 0).add(1, bound);
  }

  /** Searches the slice in which all later coordinates are fixed. It has a rational point. */
  private Verdict searchSlices(int coordinate) {
    if (isIntegralUpTo(coordinate)) {
      return Verdict.CONSISTENT;
    }
    int row = polyhedron.rowOfCoordinate(coordinate);
    int mark = polyhedron.mark();
    Rational above = firstValue(coordinate);
    Rational below = above.subtract(Rational.ONE);
    boolean openAbove = true;
    boolean openBelow = true;
    BitSet reasons = new BitSet();
    for (boolean up = true; openAbove || openBelow; up = openAbove && (!up || !openBelow)) {
      Rational value = up ? above : below;
      Verdict verdict = noted(polyhedron.restrict(row, !up, value));
      boolean open = verdict == Verdict.CONSISTENT;
      if (open) {
        verdict = searchSlice(coordinate, up, value);
      }
      if (verdict != Verdict.CONFLICT) {
        return verdict;
      }
      polyhedron.retractTo(mark);
      if (!conflict.get(Polyhedron.tag(row, false)) && !conflict.get(Polyhedron.tag(row, true))) {
        return Verdict.CONFLICT; // All other slices fail for the same reason.
      }
      reasons.or(conflict);
      if (up) {
        above = above.add(Rational.ONE);
        openAbove = open;
      } else {
        below = below.subtract(Rational.ONE);
        openBelow = open;
      }
    }
    reasons.clear(Polyhedron.tag(row, false));
    reasons.clear(Polyhedron.tag(row, true));
    conflict = reasons;
    return Verdict.CONFLICT;
  }

  /** Fixes a coordinate, which has the opposite bound already, and searches that slice. */
  private Verdict searchSlice(int coordinate, boolean isUpper, Rational value) {
    if (slicesLeft-- == 0) {
      return Verdict.GAVE_UP;
    }
    slices.increment();
    Verdict verdict =
        noted(polyhedron.restrict(polyhedron.rowOfCoordinate(coordinate), isUpper, value));
    offsets[coordinate] = DeltaRational.of(value, 0).add(-1, centre[coordinate]).approximate();
    return verdict == Verdict.CONSISTENT ? searchSlices(coordinate - 1) : verdict;
  }

  /** The value nearest to the centre if the slice allows it, or else one near the present point. */
  private Rational firstValue(int coordinate) {
    double correction = 0;
    for (int later = coordinate + 1; later < offsets.length; later++) {
      correction -= basis.projection(later, coordinate) * offsets[later];
    }
    Rational value = centre[coordinate].floor();
    double fraction = DeltaRational.of(value.negate(), 0).add(1, centre[coordinate]).approximate();
    if (Math.abs(correction) < MAX_CORRECTION) {
      value = value.add(Rational.of(Math.round(fraction + correction)));
    }
    int row = polyhedron.rowOfCoordinate(coordinate);
    int mark = polyhedron.mark();
    boolean allowed =
        polyhedron.assume(row, false, DeltaRational.of(value, 0))
            && polyhedron.restrict(row, true, value) == Verdict.CONSISTENT;
    polyhedron.retractTo(mark);
    return allowed ? value : Relaxation.nearest(polyhedron.valueOf(row).real());
  }

  private boolean isIntegralUpTo(int last) {
    for (int coordinate = last; coordinate >= reals; coordinate--) {
      if (!polyhedron.valueOf(polyhedron.rowOfCoordinate(coordinate)).isInteger()) {
        return false;
      }
    }
    return true;
  }

  /** Keeps the conflict, if the simplex has just found one. */
  private Verdict noted(Verdict verdict) {
    if (verdict == Verdict.CONFLICT) {
      conflict = polyhedron.conflict();
    }
    return verdict;
  }
}
