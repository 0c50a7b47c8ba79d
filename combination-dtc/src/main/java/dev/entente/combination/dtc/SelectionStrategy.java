package dev.entente.combination.dtc;

import dev.entente.api.term.Term;
import java.util.List;

/**
 * A way of your own to select interface equalities in {@code dtc-strategy1}, in the place of steps
 * 3(iii) and 4(iii). Attach it to a solver as a {@link dev.entente.api.Environment#hook hook}.
 */
@FunctionalInterface
public interface SelectionStrategy {
  /**
   * The literal to decide next: one of the open equalities, or its negation.
   *
   * @param open the unassigned interface equalities, never none, in the order that Strategy 1 would
   *     take them
   */
  Term select(List<Term> open);
}
