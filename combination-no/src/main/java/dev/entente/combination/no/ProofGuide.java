package dev.entente.combination.no;

import dev.entente.api.term.Term;
import dev.entente.api.theory.CombinationListener;
import java.util.List;
import java.util.Optional;

/**
 * Makes {@code no} follow a given proof rather than find its own. Attach it to a solver as a {@link
 * dev.entente.api.Environment#hook hook}.
 *
 * <p>The guide is not trusted. The theory that it names must confirm that each deduction is
 * <em>entailed</em> by the current literals, and <em>minimal</em>: its premises entail no part of
 * it. It must also be <em>new</em>: no disjunct may hold already. Otherwise the check ends in an
 * exception that says which.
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
