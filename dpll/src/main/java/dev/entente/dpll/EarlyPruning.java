package dev.entente.dpll;

import dev.entente.api.engine.Pruning;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.engine.SearchState;
import dev.entente.api.option.Options;

/**
 * Says when the theory checks a partial assignment, and whether it may deduce atoms then. A check
 * is due only if it would tell the theory something new, so purely Boolean steps cause none.
 */
final class EarlyPruning {
  private final Trail trail;
  private final TheoryLink theory;
  private final Techniques.Propagation deduction;
  private final boolean enabled;
  private final boolean eager;

  EarlyPruning(Trail trail, TheoryLink theory, Options options, boolean enabled) {
    Pruning pruning = options.get(Techniques.EARLY_PRUNING);
    this.trail = trail;
    this.theory = theory;
    this.enabled = enabled;
    deduction = enabled ? options.get(Techniques.THEORY_PROPAGATION) : Techniques.Propagation.OFF;
    eager = pruning == Pruning.EAGER || deduction == Techniques.Propagation.EAGER;
  }

  /** Whether unit propagation is to pause after each literal. */
  boolean isEager() {
    return eager;
  }

  /** Whether to check the literals of the trail that lie before a position. */
  boolean isDue(int end, SearchPolicy policy, SearchState state) {
    return enabled
        && theory.isBehind(end)
        && (theory.isAtCurrentLevel() || policy.prunesEarly(state));
  }

  /** Whether a partial check up to a position may deduce. */
  boolean deduces(int end) {
    return deduction == Techniques.Propagation.EAGER
        || (deduction == Techniques.Propagation.LAZY && end == trail.size());
  }
}
