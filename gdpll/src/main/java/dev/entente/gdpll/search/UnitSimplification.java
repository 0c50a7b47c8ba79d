package dev.entente.gdpll.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Unit propagation before a search. Each unit clause removes the literals that contradict it from
 * the other clauses, and subsumes the clauses that have a literal which it implies. A clause that
 * becomes unit is applied in turn.
 */
final class UnitSimplification {
  /** The clauses of two or more literals in which each expression occurs. */
  private final Map<Expression, List<Clause>> occurrences = new HashMap<>();

  private final Set<Clause> satisfied = new HashSet<>();
  private final Deque<Clause> units = new ArrayDeque<>();

  private UnitSimplification(List<Clause> clauses) {
    for (Clause clause : clauses) {
      for (int i = 0; i < clause.size() && clause.size() > 1; i++) {
        List<Clause> list = occurrences.get(clause.literals[i].expression);
        if (list == null) {
          list = new ArrayList<>(2);
          occurrences.put(clause.literals[i].expression, list);
        }
        list.add(clause);
      }
    }
  }

  /** Shortens clauses in place, and returns those that a unit clause subsumes. */
  static Set<Clause> propagate(List<Clause> clauses) {
    UnitSimplification simplification = new UnitSimplification(clauses);
    for (Clause clause : clauses) {
      if (clause.size() == 1) {
        simplification.units.add(clause);
      }
    }
    while (!simplification.units.isEmpty()) {
      Literal fact = simplification.units.remove().literals[0];
      for (Clause clause : simplification.occurrences.getOrDefault(fact.expression, List.of())) {
        if (clause.size() > 1 && !simplification.satisfied.contains(clause)) {
          simplification.apply(fact, clause);
        }
      }
    }
    return simplification.satisfied;
  }

  private void apply(Literal fact, Clause clause) {
    List<Literal> kept = new ArrayList<>(clause.size());
    for (Literal literal : clause.literals) {
      if (literal.expression == fact.expression
          && literal.positive == fact.positive
          && fact.implies(literal)) {
        satisfied.add(clause);
        return;
      }
      if (!fact.contradicts(literal)) {
        kept.add(literal);
      }
    }
    clause.literals = kept.toArray(new Literal[0]);
    if (clause.size() == 1) {
      units.add(clause);
    }
  }
}
