package dev.entente.api.theory;

/**
 * A property that a theory can claim for its solvers, and on which combinations and engines then
 * rely. Most are defined by Bruttomesso et al. in "Delayed Theory Combination vs. Nelson-Oppen",
 * section 2. An interface equality, e_ij, is an equality between two {@link TheorySolver#share
 * shared terms}. A later release may add traits.
 */
public enum Trait {
  /** Whenever literals entail a disjunction of equalities, they entail one of them. */
  CONVEX,

  /**
   * The solver offers {@link EqualityDeduction}, and after a consistent full check that finds
   * something whenever a new disjunction of e_ij is entailed.
   */
  DEDUCTION_COMPLETE,

  /** No conflict set stays inconsistent when a negated e_ij is taken out of it. */
  MINIMAL_CONFLICTS,

  /**
   * A full check never answers {@link Verdict#LEMMAS}: the solver needs no engine to split for it.
   * A decorator or combination with this trait still passes on a lemma that involves other
   * theories.
   */
  SELF_CONTAINED,

  /**
   * The solver is built around partial checks, as a theory chain is. An engine makes them even if
   * the user has turned early pruning off. A combination has this trait if any member does.
   */
  PRUNES_EARLY
}
