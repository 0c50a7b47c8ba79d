package dev.entente.theory.lra.preprocessing;

import dev.entente.api.theory.Goal;

/** One of the {@link TermPasses}. It keeps the models of the goal. */
interface TermPass {
  /** Simplifies a goal, whose present formulas have the given occurrences. */
  void run(Goal goal, Occurrences occurrences);
}
