package dev.entente.combination.common.probing;

import dev.entente.api.term.Term;
import dev.entente.api.theory.Verdict;
import dev.entente.combination.common.DeductionPower;
import java.util.List;
import java.util.Optional;

/**
 * The capability of a {@link ProbedTheory}'s solver that the built-in combinations use. Its methods
 * need the assumed literals to be consistent, and throw {@link Undecided}.
 */
public interface Prover {
  /**
   * A minimal disjunction of interface equalities that is entailed and new, as far as the theory's
   * {@link DeductionPower} goes. It is a single equality if there is any.
   */
  Optional<Entailment> deduction();

  /** The reasons for a given disjunction, if the assumed literals entail it. */
  Optional<Entailment> entailment(List<Term> disjuncts);

  /** Whether some literals, given as formulas, are consistent by themselves. */
  boolean isConsistent(List<Term> literals);

  /**
   * Finds the model that the solver would describe. This one does not throw.
   *
   * @return {@link Verdict#LEMMAS} if that model rests on a lemma which the engine has yet to see
   */
  Verdict prepareModel();
}
