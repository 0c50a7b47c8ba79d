package dev.entente.theory.lia.splitting;

import dev.entente.api.Counter;
import dev.entente.api.Literals;
import dev.entente.api.term.Rational;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.lia.relaxation.Relaxation;
import dev.entente.theory.lra.number.DeltaRational;
import dev.entente.theory.lra.simplex.Bound;
import dev.entente.theory.lra.simplex.Inequalities;
import dev.entente.theory.lra.simplex.Variable;

/**
 * Branch and bound, by splitting on demand. If an integer unknown has the value 2.5, the new atom
 * {@code x <= 2} makes the engine choose between {@code x <= 2} and {@code x >= 3}. Both sides
 * exclude the current solution. Unknowns with a narrow range are chosen first, since few branches
 * exhaust them.
 */
public final class Branching {

  /** A range this wide, or wider, counts as unbounded. */
  private static final Rational WIDE = Rational.of(1024);

  private final TheoryContext context;
  private final Relaxation relaxation;
  private final Counter branches;

  /** Works on the given relaxation. */
  public Branching(TheoryContext context, Relaxation relaxation) {
    this.context = context;
    this.relaxation = relaxation;
    this.branches = context.counter("lia.branches");
  }

  /** Splits on a fractional unknown, and suggests which side to try first. */
  public void split() {
    Variable variable = choose();
    DeltaRational value = relaxation.valueOf(variable);
    Rational floor = value.floor();
    boolean down = goesDown(variable, value);
    context.suggest(
        Literals.negateUnless(down, Inequalities.atMost(context, variable.form(), floor)));
    branches.increment();
  }

  /**
   * Whether to try the lower side first. A variable with one bound goes towards that bound, because
   * branching in the unbounded direction could go on for ever.
   */
  private static boolean goesDown(Variable variable, DeltaRational value) {
    boolean hasLower = variable.bound(false) != null;
    boolean hasUpper = variable.bound(true) != null;
    if (hasLower && hasUpper) {
      return Relaxation.nearest(value.real()).equals(value.floor());
    }
    return hasLower || (!hasUpper && value.signum() > 0);
  }

  /** The fractional unknown with the narrowest range. Ties are broken at random. */
  private Variable choose() {
    Variable best = relaxation.fractional().get(0);
    Rational narrowest = WIDE;
    int ties = 0;
    for (Variable candidate : relaxation.fractional()) {
      Rational range = range(candidate);
      int order = range.compareTo(narrowest);
      if (order > 0) {
        continue;
      }
      ties = order < 0 ? 1 : ties + 1;
      if (relaxation.simplex().random().nextInt(ties) == 0) {
        best = candidate;
        narrowest = range;
      }
    }
    return best;
  }

  private static Rational range(Variable variable) {
    Bound lower = variable.bound(false);
    Bound upper = variable.bound(true);
    if (lower == null || upper == null) {
      return WIDE;
    }
    Rational range = upper.value().real().subtract(lower.value().real());
    return range.compareTo(WIDE) < 0 ? range : WIDE;
  }
}
