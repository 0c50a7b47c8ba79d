package dev.entente.combination.dtc;

import dev.entente.api.term.Term;
import java.util.List;

/**
 * Lets a program choose which interface equality the combination {@code dtc-strategy1} decides
 * next, and whether to guess it true or false. It replaces steps 3(iii) and 4(iii) of Strategy 1 in
 * Bruttomesso et al. Attach it to a solver as a {@link dev.entente.api.Environment#hook hook}.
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
