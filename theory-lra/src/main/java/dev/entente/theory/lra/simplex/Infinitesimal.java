package dev.entente.theory.lra.simplex;

import dev.entente.api.term.Rational;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Chooses a number for δ. It is small enough if it keeps the order of some pairs: each value and
 * its bounds, each value and what a disequality forbids, and neighbours among the shared values.
 */
final class Infinitesimal implements Comparator<DeltaRational> {
  private static final Rational HALF = Rational.of(1, 2);

  private final DeltaRational difference = new DeltaRational();
  private Rational delta = Rational.ONE;

  private Infinitesimal() {}

  static Rational choose(Simplex simplex, Disequalities disequalities, SharedTerms shared) {
    Infinitesimal choice = new Infinitesimal();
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
    Arrays.sort(values, choice);
    for (int i = 1; i < values.length; i++) {
      choice.keepOrder(values[i - 1], values[i]);
    }
    return choice.delta;
  }

  private void keepOrder(DeltaRational one, DeltaRational other) {
    Rational real = difference.set(one).add(-1, other).real();
    Rational infinitesimal = difference.infinitesimal();
    if (real.signum() * infinitesimal.signum() < 0) {
      Rational meeting = real.divide(infinitesimal).negate();
      while (delta.compareTo(meeting) >= 0) {
        delta = delta.multiply(HALF);
      }
    }
  }

  @Override
  public int compare(DeltaRational one, DeltaRational other) {
    return one.compare(other);
  }
}
