package dev.entente.theory.lra.simplex;

import dev.entente.api.term.Rational;
import dev.entente.theory.lra.number.DeltaRational;
import java.util.Arrays;

/**
 * Turns the simplex's solution into plain numbers for a model. The simplex treats {@code x < 3} as
 * {@code x <= 3 - δ}, for an infinitesimal δ (see {@link DeltaRational}), and this class chooses a
 * positive rational for δ. The choice must preserve these comparisons: each value with its bounds,
 * each value with the number that a disequality forbids, and the values of shared terms with each
 * other. The rational starts at 1, and is halved until all of them are preserved.
 */
final class DeltaSelection {
  private static final Rational HALF = Rational.of(1, 2);

  private final DeltaRational difference = new DeltaRational();
  private Rational delta = Rational.ONE;

  private DeltaSelection() {}

  static Rational choose(Simplex simplex, Disequalities disequalities, SharedTerms shared) {
    DeltaSelection choice = new DeltaSelection();
    Assignment assignment = simplex.assignment();
    for (int i = 0; i < simplex.bounds().size(); i++) {
      Bound bound = simplex.bounds().get(i);
      choice.keepOrder(assignment.valueOf(bound.variable), bound.value);
    }
    for (int i = 0; i < disequalities.size(); i++) {
      Atom equality = disequalities.get(i);
      choice.keepOrder(assignment.valueOf(equality.variable), equality.threshold);
    }
    DeltaRational[] values = new DeltaRational[shared.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = shared.valueOf(i);
    }
    Arrays.sort(values);
    for (int i = 1; i < values.length; i++) {
      choice.keepOrder(values[i - 1], values[i]);
    }
    return choice.delta;
  }

  private void keepOrder(DeltaRational one, DeltaRational other) {
    Rational real = difference.set(one).add(-1, other).real();
    Rational infinitesimal = difference.infinitesimal();
    if (real.signum() * infinitesimal.signum() < 0) {
      Rational crossing = real.divide(infinitesimal).negate();
      while (delta.compareTo(crossing) >= 0) {
        delta = delta.multiply(HALF);
      }
    }
  }
}
