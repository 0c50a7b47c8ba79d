package dev.entente.gdpll.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules that a {@link Search} needs for one kind of variable, such as numbers or Booleans: how
 * to change a variable's value so that its clauses become true, and which clause to deduce if no
 * value does that. A variable's clauses are those that it <em>dominates</em>: it is their greatest
 * variable in the search's order. One search may use several calculi, each for its own variables.
 *
 * <p>The search terminates if deduction, which always eliminates the dominant variable of its
 * premises, can derive only finitely many clauses from a finite set.
 */
public interface Calculus {
  /**
   * Gives the variable a value that satisfies all the clauses, if there is one.
   *
   * @param open the clauses that the variable dominates, and that have no true literal without it;
   *     at least one of them is false
   * @return false if there is no such value
   */
  boolean mutate(Variable variable, List<Clause> open);

  /**
   * After a {@link #mutate} that failed: a consequence of those clauses that is false under the
   * current values, and in which the variable does not occur.
   *
   * @return null if that clause would be too large; the run then ends without an answer
   */
  @Nullable Clause deduce();

  /** Called when all but these clauses have been forgotten, to release what the others needed. */
  default void retain(List<Clause> clauses) {}
}
