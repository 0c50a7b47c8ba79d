package dev.entente.gdpll;

import dev.entente.gdpll.arithmetic.Bound;
import dev.entente.gdpll.propositional.Resolution;
import dev.entente.gdpll.search.Clause;
import dev.entente.gdpll.search.Literal;
import dev.entente.gdpll.search.Sentences;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Propositions that stand in for bounds: each implies its bound, and says nothing if false. */
final class Selectors {
  private final Resolution logic;
  private final Sentences sentences;
  private final Map<Literal, Literal> byBound = new HashMap<>();

  Selectors(Resolution logic, Sentences sentences) {
    this.logic = logic;
    this.sentences = sentences;
  }

  /** The selector of a bound; a propositional literal stands for itself. */
  Literal of(Literal literal) {
    Literal selector = literal instanceof Bound ? byBound.get(literal) : literal;
    if (selector == null) {
      selector = logic.newProposition().literal(true);
      byBound.put(literal, selector);
      sentences.add(selector.negate(), literal);
    }
    return selector;
  }

  /**
   * Leaves no clause with more than one bound: puts selectors into the given ones, and drops the
   * deduced ones. If the propositions are then the least variables, the shadow rule keeps it so.
   */
  void separateBounds() {
    Set<Clause> mixed = new HashSet<>();
    for (Clause clause : sentences.all()) {
      if (countBounds(clause) > 1) {
        mixed.add(clause);
      }
    }
    for (Clause clause : List.copyOf(sentences.given())) {
      if (mixed.contains(clause)) {
        Literal[] literals = new Literal[clause.size()];
        for (int i = 0; i < literals.length; i++) {
          literals[i] = of(clause.literal(i));
        }
        sentences.add(literals);
      }
    }
    sentences.remove(mixed);
  }

  private static int countBounds(Clause clause) {
    int count = 0;
    for (int i = 0; i < clause.size(); i++) {
      count += clause.literal(i) instanceof Bound ? 1 : 0;
    }
    return count;
  }
}
