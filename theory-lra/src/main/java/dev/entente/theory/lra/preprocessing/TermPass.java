package dev.entente.theory.lra.preprocessing;

import dev.entente.api.theory.Goal;

/**
 * One simplification of the assertions' numeric {@code ite}s or long sums, which {@link TermPasses}
 * runs before the search. It must keep the models of the assertions, though it may add constants of
 * its own.
 */
interface TermPass {
  /** Simplifies a goal, whose present formulas have the given occurrences. */
  void run(Goal goal, Occurrences occurrences);
}
