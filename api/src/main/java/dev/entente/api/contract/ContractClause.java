package dev.entente.api.contract;

import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.EqualityDeduction;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Trait;
import dev.entente.api.theory.Verdict;
import java.util.Locale;

/**
 * One of the rules that a {@link TheorySolver} must keep, or that one of its optional abilities
 * must. A {@link ContractException} names the rule that was broken. "Clause" is meant as in a legal
 * contract, not as in logic. A later release may add more.
 */
public enum ContractClause {
  /** A conflict set holds only assumed literals, and is inconsistent. */
  CONFLICT_SETS,
  /** The reasons for a propagated literal entail it, and were assumed before it was propagated. */
  EXPLANATIONS,
  /**
   * A lemma holds whatever is assumed, for some values of its witnesses, and {@link Verdict#LEMMAS}
   * makes the search go on.
   */
  LEMMAS,
  /** Nothing follows from literals that were undone. */
  BACKTRACKING,
  /** After a consistent full check, the model satisfies every assumed literal. */
  COMPLETENESS,
  /** The solver decides equalities between the terms that it sees. */
  EQUALITY,
  /** The theory has each {@link Trait} that it claims. */
  TRAITS,
  /** What {@link EqualityDeduction} deduces is entailed. */
  DEDUCTIONS,
  /**
   * The partition of {@link CandidateModel} is that of the model, and the solver objects to each
   * coarser partition under which its literals cannot hold.
   */
  CANDIDATE_MODELS,

  /** A chain has the six properties of section 3.3 of Cotton and Maler's paper on chains. */
  CHAINS;

  /** The clause's name in words. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
