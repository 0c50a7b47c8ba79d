package dev.entente.gdpll.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Simplifies clauses by the unit clauses among them, and by those that this makes unit. */
final class Facts {
  private final Map<Subject, List<Clause>> occurrences;
  private final Set<Clause> satisfied = new HashSet<>();
  private final Deque<Clause> units = new ArrayDeque<>();

  private Facts(List<Clause> longer) {
    occurrences = occurrences(longer);
  }

  /** The clauses of two or more literals in which each subject occurs. */
  static Map<Subject, List<Clause>> occurrences(List<Clause> clauses) {
    Map<Subject, List<Clause>> found = new LinkedHashMap<>();
    for (Clause clause : clauses) {
      for (int i = 0; i < clause.size() && clause.size() > 1; i++) {
        List<Clause> list = found.get(clause.literals[i].subject);
        if (list == null) {
          list = new ArrayList<>(2);
          found.put(clause.literals[i].subject, list);
        }
        list.add(clause);
      }
    }
    return found;
  }

  /** Shortens clauses in place, and returns those that a unit clause subsumes. */
  static Set<Clause> propagate(List<Clause> clauses) {
    Facts facts = new Facts(clauses);
    for (Clause clause : clauses) {
      if (clause.size() == 1) {
        facts.units.add(clause);
      }
    }
    while (!facts.units.isEmpty()) {
      Literal fact = facts.units.remove().literals[0];
      for (Clause clause : facts.occurrences.getOrDefault(fact.subject, List.of())) {
        if (clause.size() > 1 && !facts.satisfied.contains(clause)) {
          facts.apply(fact, clause);
        }
      }
    }
    return facts.satisfied;
  }

  private void apply(Literal fact, Clause clause) {
    List<Literal> kept = new ArrayList<>(clause.size());
    for (Literal literal : clause.literals) {
      if (literal.subject == fact.subject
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
