package dev.entente.combination.common;

import dev.entente.api.theory.EqualityDeduction;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.Trait;
import dev.entente.combination.common.probing.ProbedTheory;

/**
 * Wraps any theory so that it gains abilities ({@link Trait}s) that its own solver lacks: deducing
 * interface equalities, giving minimal conflict sets, or making case splits without the engine.
 * Nelson-Oppen and Delayed Theory Combination, as Bruttomesso et al. describe them, rest on these
 * abilities.
 *
 * <p>A wrapper gets its answers by putting trial questions to extra solvers of the same theory, so
 * it costs more than a native implementation would. The wrappers can be stacked in any order, and
 * each makes the theory {@link #selfContained} too.
 */
public final class Decorators {
  private Decorators() {}

  /**
   * The theory with a private engine that settles its own splits, so that a full check is final.
   */
  public static Theory selfContained(Theory theory) {
    return ProbedTheory.of(theory);
  }

  /**
   * The theory with ¬e_ij-minimal conflict sets: each negated interface equality is dropped in
   * turn, and stays out if the rest is still inconsistent. A theory with that trait is taken at its
   * word.
   */
  public static Theory minimalConflicts(Theory theory) {
    return ProbedTheory.of(theory).withMinimalConflicts();
  }

  /**
   * The theory with complete {@link EqualityDeduction}: the open interface equalities are assumed
   * false, and a minimal conflict among them is the deduced disjunction.
   */
  public static Theory completeDeduction(Theory theory) {
    return ProbedTheory.of(theory).withDeduction(DeductionPower.COMPLETE);
  }
}
