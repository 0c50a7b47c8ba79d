package dev.entente.combination.common.probing;

import dev.entente.api.term.Term;
import dev.entente.api.theory.Verdict;
import dev.entente.combination.common.DeductionPower;
import java.util.List;
import java.util.Optional;

/**
 * The questions that the built-in combinations can put to the solver of a {@link ProbedTheory},
 * such as which interface equalities follow from the assumed literals. A combination gets this
 * interface from the solver's {@code capability} method. The assumed literals must be consistent
 * when a method is called. A question that cannot be answered throws {@link Undecided}.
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
