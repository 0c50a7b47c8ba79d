package dev.entente.gdpll.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An instance of the framework: how variables of one kind are mutated, and what is deduced where no
 * mutation helps. One search may use several, each for its own variables.
 *
 * <p>The search ends if the rule, applied to the variable that dominates its premises, can deduce
 * only finitely many clauses from a finite set.
 */
public interface Calculus {
  /**
   * Gives the variable a value that satisfies all the clauses, if there is one.
   *
   * @param open the clauses that it dominates and that no other literals than its own satisfy; at
   *     least one of them is false
   * @return false if the variable is in conflict
   */
  boolean mutate(Variable variable, List<Clause> open);

  /**
   * After a {@link #mutate} that failed: a consequence of those clauses that is false in the
   * structure, and in which the variable does not occur.
   *
   * @return null to decline one that is too large, which ends the run without an answer
   */
  @Nullable Clause deduce();

  /** Hears that only these clauses are left, and may release what the others needed. */
  default void retain(List<Clause> clauses) {}
}
