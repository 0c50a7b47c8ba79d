package dev.entente.theory.lia;

import dev.entente.api.Counter;
import dev.entente.api.Literals;
import dev.entente.api.term.Rational;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.lra.simplex.Bound;
import dev.entente.theory.lra.simplex.DeltaRational;
import dev.entente.theory.lra.simplex.Inequalities;
import dev.entente.theory.lra.simplex.Variable;

/**
 * Branch and bound, with the engine as its tree: an unknown at 2.5 gets the atom {@code x <= 2}.
 * Unknowns with a narrow range go first, as their branches soon come to an end.
 */
final class Branching {

  /** Ranges beyond this are as good as none. */
  private static final Rational WIDE = Rational.of(1024);

  private final TheoryContext context;
  private final Relaxation relaxation;
  private final Counter branches;

  Branching(TheoryContext context, Relaxation relaxation) {
    this.context = context;
    this.relaxation = relaxation;
    this.branches = context.counter("lia.branches");
  }

  void split() {
    Variable variable = choose();
    DeltaRational value = relaxation.valueOf(variable);
    Rational floor = value.floor();
    boolean down = goesDown(variable, value);
    context.suggest(
        Literals.negateUnless(down, Inequalities.atMost(context, variable.form(), floor)));
    branches.increment();
  }

  /** The side that closes the range comes first: the open one could lead on for ever. */
  private static boolean goesDown(Variable variable, DeltaRational value) {
    boolean hasLower = variable.bound(false) != null;
    if (hasLower != (variable.bound(true) != null)) {
      return hasLower;
    }
    return hasLower ? Relaxation.nearest(value).equals(value.floor()) : value.signum() > 0;
  }

  private Variable choose() {
    Variable best = relaxation.fractional().get(0);
    Rational narrowest = WIDE;
    int ties = 0;
    for (Variable candidate : relaxation.fractional()) {
      Rational range = range(candidate);
      int order = range.compareTo(narrowest);
      ties = order < 0 ? 1 : order == 0 ? ties + 1 : ties;
      if (order <= 0 && relaxation.simplex().random().nextInt(ties) == 0) {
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
