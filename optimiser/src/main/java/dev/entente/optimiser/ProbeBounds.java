package dev.entente.optimiser;

import dev.entente.api.term.Rational;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the bounds that a {@link BoundSearch} probes. While no lower bound is known, each probe
 * asks for twice the last gain (exponential search). Afterwards it halves the gap (binary search).
 * A bound whose probe ran out of work serves as a lower bound here, until a model passes it.
 *
 * <p>A bound is a multiple of the greatest common divisor of the costs seen so far. It then brings
 * no new denominator, which would lengthen the numbers inside the theories.
 */
final class ProbeBounds {
  private static final Rational TWO = Rational.of(2);

  private final Progress progress;
  private @Nullable Rational lastUpper;
  private Rational lastGain = Rational.ZERO;
  private Rational grid = Rational.ONE;
  private @Nullable Rational undecided;
  private boolean triesSimplest;

  ProbeBounds(Progress progress) {
    this.progress = progress;
  }

  /** Follows the upper bound, after a search has found a model. */
  void noteImprovement() {
    Rational upper = progress.upper();
    if (lastUpper != null && !upper.equals(lastUpper)) {
      lastGain = lastUpper.subtract(upper);
    }
    lastUpper = upper;
    grid = grid.gcd(upper);
    if (undecided != null && upper.compareTo(undecided) <= 0) {
      undecided = null;
    }
  }

  void noteUndecided(Rational bound) {
    undecided = bound;
  }

  /**
   * A bound between the lower and the upper bound, or null if a linear step would ask as much.
   *
   * @param isUnaided whether no theory minimises. A real optimum must then be hit exactly, so every
   *     other bound is the simplest fraction in the gap, which in the end is the optimum.
   */
  @Nullable Rational next(boolean isUnaided) {
    Rational upper = progress.upper();
    Rational lower = progress.lower();
    if (isUnaided && lower != null && !lower.equals(upper) && !progress.cost.isDiscrete()) {
      triesSimplest = !triesSimplest;
      return triesSimplest ? simplestBetween(lower, upper) : lower.add(upper).divide(TWO);
    }
    if (undecided != null && (lower == null || undecided.compareTo(lower) > 0)) {
      lower = undecided;
    }
    Rational gain = lower == null ? lastGain.multiply(TWO) : upper.subtract(lower).divide(TWO);
    Rational steps = gain.divide(grid).floor();
    return steps.compareTo(Rational.ONE) <= 0 ? null : upper.subtract(steps.multiply(grid));
  }

  /**
   * A bound that is likely to be refuted easily: at first 0 for a positive cost, then ever lower.
   */
  Rational distant(int attempt) {
    Rational upper = progress.upper().floor();
    Rational size = upper.isZero() ? Rational.ONE : upper.abs();
    return upper.subtract(size.multiply(Rational.of(1L << (3 * attempt))));
  }

  /** The fraction with the least denominator strictly between two, by continued fractions. */
  static Rational simplestBetween(Rational low, Rational high) {
    List<Rational> quotients = new ArrayList<>();
    Rational from = low;
    Rational to = high;
    while (to != null && from.floor().add(Rational.ONE).compareTo(to) >= 0) {
      Rational whole = from.floor();
      quotients.add(whole);
      Rational fraction = from.subtract(whole);
      from = to.subtract(whole).inverse();
      to = fraction.isZero() ? null : fraction.inverse();
    }
    Rational simplest = from.floor().add(Rational.ONE);
    for (int i = quotients.size() - 1; i >= 0; i--) {
      simplest = quotients.get(i).add(simplest.inverse());
    }
    return simplest;
  }
}
