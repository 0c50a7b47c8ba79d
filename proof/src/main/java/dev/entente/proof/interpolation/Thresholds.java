package dev.entente.proof.interpolation;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.kit.Watchdog;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * Lists values of a real x, among which is the value at which a {@link Bound} on x turns from true
 * to false (after Weispfenning, "Mixed Real-Integer Linear Quantifier Elimination").
 *
 * <p>The formula of a bound can change only where one of its inequalities becomes tight, or where
 * the argument of a {@code to_int} passes an integer. Whatever integers the rounded terms are, such
 * places are evenly spaced, and so only a few lie within the bound's margin.
 */
final class Thresholds {
  private final Term x;
  private final Bound bound;
  private final Auxiliaries auxiliaries;
  private final Set<LinearForm> found = new LinkedHashSet<>();

  private Thresholds(Term x, Bound bound, Auxiliaries auxiliaries) {
    this.x = x;
    this.bound = bound;
    this.auxiliaries = auxiliaries;
  }

  /** The candidates for a bound in which x has the coefficient 1 or -1. */
  static Set<LinearForm> of(Term x, Bound bound, Auxiliaries auxiliaries) {
    Thresholds thresholds = new Thresholds(x, bound, auxiliaries);
    thresholds.found.add(bound.limit(x));
    if (!bound.margin().isZero()) {
      bound.formula().subterms().forEach(thresholds::addPlacesOfChange);
    }
    for (LinearForm candidate : thresholds.found) {
      // Substituting such a candidate would leave another local sum outside of any bound on it.
      if (!auxiliaries.hasOnlyLocalSumsOf(Sums.termOf(candidate), Sums.termOf(bound.sum()))) {
        throw new UnsupportedFeatureException(
            "cannot interpolate this nest of cuts and disequalities over integers and reals");
      }
    }
    return thresholds.found;
  }

  private void addPlacesOfChange(Term term) {
    Bound inequality = term.is(Bound.Marker.BOUND) ? null : Bound.of(term);
    if (inequality != null) {
      addRoots(inequality.sum(), Rational.ZERO);
    } else if (term.is(Arithmetic.TO_INT)) {
      addRoots(LinearForm.of(term.argument(0)), Rational.ONE);
    }
  }

  /** Adds the values of x within the margin at which a sum can be a multiple of a number. */
  private void addRoots(LinearForm sum, Rational spacing) {
    Rational slope = Rational.ZERO;
    Map<Term, Rational> fixed = new HashMap<>();
    for (int i = 0; i < sum.size(); i++) {
      if (sum.variable(i).equals(x)) {
        slope = sum.coefficient(i);
      } else if (auxiliaries.occursIn(x, sum.variable(i))) {
        spacing = spacing.gcd(sum.coefficient(i));
      } else {
        fixed.put(sum.variable(i), sum.coefficient(i));
      }
    }
    if (slope.isZero()) {
      return;
    }
    LinearForm root = LinearForm.of(fixed, sum.constant()).times(slope.inverse().negate());
    if (spacing.isZero()) {
      found.add(root);
      return;
    }
    Rational step = spacing.divide(slope.abs());
    Rational inwards = bound.coefficientOf(x).negate().multiply(step);
    LinearForm stepsToLimit =
        bound.limit(x).plus(root.times(Rational.MINUS_ONE)).times(inwards.inverse().negate());
    LinearForm place =
        root.plus(Sums.floor(stepsToLimit, auxiliaries.rewriter).times(inwards.negate()));
    for (Rational depth = Rational.ZERO;
        depth.compareTo(bound.margin()) <= 0;
        depth = depth.add(step)) {
      Watchdog.poll();
      found.add(place);
      place = Sums.plus(place, inwards);
    }
  }
}
