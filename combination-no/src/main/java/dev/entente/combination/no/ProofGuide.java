package dev.entente.combination.no;

import dev.entente.api.term.Term;
import dev.entente.api.theory.CombinationListener;
import java.util.List;
import java.util.Optional;

/**
 * Lets a program choose the deductions that Nelson-Oppen (the combination {@code no}) makes, for
 * example to replay a proof from a paper. Attach the guide to a solver as a {@link
 * dev.entente.api.Environment#hook hook}.
 *
 * <p>The guide is not trusted. Each deduction is a disjunction of interface equalities, with its
 * premises and the name of a theory. That theory must confirm that the disjunction is
 * <em>entailed</em> by the current literals, and <em>minimal</em>: the premises entail no part of
 * it. It must also be <em>new</em>: no disjunct may hold already. Otherwise the check ends in an
 * exception that says which test failed.
 */
@FunctionalInterface
public interface ProofGuide {
  /**
   * The deduction to make at a node whose literals every theory has found consistent. Its cases are
   * taken in the order of its disjuncts. If there is none, the theories deduce for themselves.
   *
   * @param path the interface equalities that have been added to the assignment, oldest first
   */
  Optional<CombinationListener.Inference> next(List<Term> path);
}
