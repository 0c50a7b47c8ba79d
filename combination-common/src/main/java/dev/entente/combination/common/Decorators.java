package dev.entente.combination.common;

import dev.entente.api.theory.EqualityDeduction;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.Trait;
import dev.entente.combination.common.probing.ProbedTheory;

/**
 * Gives any theory the {@link Trait}s that the paper's combinations rest on. They are obtained by
 * probing scratch solvers of the theory, so they cost more than a native implementation would. The
 * decorators can be stacked in any order, and each makes the theory {@link #selfContained} too.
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
