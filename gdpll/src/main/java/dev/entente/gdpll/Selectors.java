package dev.entente.gdpll;

import dev.entente.gdpll.arithmetic.Bound;
import dev.entente.gdpll.propositional.Resolution;
import dev.entente.gdpll.search.Clause;
import dev.entente.gdpll.search.ClauseSet;
import dev.entente.gdpll.search.Literal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Replaces a bound, such as {@code x <= 3}, by a <em>selector</em>: a new Boolean variable s, with
 * the clause {@code not s or x <= 3}. A true selector implies its bound, and a false one says
 * nothing.
 *
 * <p>{@link ValueEngine} has two uses for selectors. A check can assume only Boolean variables, so
 * it assumes a bound through its selector. And the {@code Shadow} rule deduces long clauses from
 * clauses with several bounds, which selectors avoid.
 */
final class Selectors {
  private final Resolution logic;
  private final ClauseSet clauseSet;
  private final Map<Literal, Literal> byBound = new HashMap<>();

  Selectors(Resolution logic, ClauseSet clauseSet) {
    this.logic = logic;
    this.clauseSet = clauseSet;
  }

  /** The selector of a bound; a propositional literal stands for itself. */
  Literal of(Literal literal) {
    Literal selector = literal instanceof Bound ? byBound.get(literal) : literal;
    if (selector == null) {
      selector = logic.newProposition().literal(true);
      byBound.put(literal, selector);
      clauseSet.add(selector.negate(), literal);
    }
    return selector;
  }

  /**
   * Leaves no clause with more than one bound. Such a clause gets selectors if it is of the input,
   * and is dropped if it was deduced. As long as the propositions are then the least variables, no
   * deduced clause has two bounds either.
   */
  void separateBounds() {
    Set<Clause> mixed = new HashSet<>();
    for (Clause clause : clauseSet.all()) {
      if (countBounds(clause) > 1) {
        mixed.add(clause);
      }
    }
    for (Clause clause : List.copyOf(clauseSet.given())) {
      if (mixed.contains(clause)) {
        Literal[] literals = new Literal[clause.size()];
        for (int i = 0; i < literals.length; i++) {
          literals[i] = of(clause.literal(i));
        }
        clauseSet.add(literals);
      }
    }
    clauseSet.remove(mixed);
  }

  private static int countBounds(Clause clause) {
    int count = 0;
    for (int i = 0; i < clause.size(); i++) {
      count += clause.literal(i) instanceof Bound ? 1 : 0;
    }
    return count;
  }
}
