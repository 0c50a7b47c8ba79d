package dev.entente.api.theory;

import dev.entente.api.term.Term;
import java.util.Optional;

/**
 * A {@link TheorySolver#capability capability}: the solver can minimise a number under the literals
 * that are assumed (Sebastiani and Tomasi, "Optimization Modulo Theories with Linear Rational
 * Costs").
 *
 * <p>The optimiser calls it for each assignment that the engine finds, and then asks the engine for
 * a better one. Without the capability the optimiser only tries bounds on the objective. That takes
 * more searches, and cannot show that an objective is unbounded, or that its optimum is only
 * approached.
 */
public interface ObjectiveMinimisation {
  /**
   * Makes an objective as small as the assumed literals allow. It is called only when {@link
   * TheorySolver#buildModel} may be, and that method then describes the better model.
   *
   * <p>Only <em>admissible</em> models count: those that satisfy the assumed literals, and in which
   * two shared terms are equal exactly if they are equal in the present model. The other theories
   * agree with any such model. The solver may move to any of them, or stay where it is.
   *
   * <p>The result is trusted: admissible models must reach it, or come arbitrarily close to it. The
   * result need not be the least such value, but the optimiser may never end unless the results for
   * a Real objective come from a finite set, or if unboundedness goes unreported.
   *
   * @param objective an Int or Real term. It may have variables that the solver has not met, since
   *     some combinations ask a solver that has been given only the assumed literals.
   * @return nothing if the atom {@code (<= objective 0)} is outside the solver's theory, or if the
   *     solver should stop
   */
  Optional<Infimum> minimise(Term objective);
}
