package dev.entente.lab.trace;

import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Gives each clause a number for the trace. The engine reports a clause by its literals alone, and
 * may have dropped those that are false at level 0, so the look-up ignores such literals.
 */
final class ClauseIndex {
  private final Legend legend;
  private final TraceTrail trail;
  private final BitSet learned = new BitSet();
  private final Map<Integer, Set<Integer>> occurrences = new HashMap<>();

  /** A cache of look-ups. A cached clause may have been forgotten since. */
  private final Map<List<Integer>, Integer> found = new HashMap<>();

  private int count;

  ClauseIndex(Legend legend, TraceTrail trail) {
    this.legend = legend;
    this.trail = trail;
  }

  int add(List<Integer> clause, boolean isLearned) {
    int id = ++count;
    legend.clauses.put(id, clause);
    learned.set(id, isLearned);
    clause.forEach(literal -> occurrences.computeIfAbsent(literal, key -> new HashSet<>()).add(id));
    found.put(trail.open(clause), id);
    return id;
  }

  void remove(int id) {
    List<Integer> clause = legend.literalsOf(id);
    clause.forEach(literal -> clausesWith(literal).remove(id));
    found.remove(trail.open(clause), id);
    legend.clauses.remove(id);
  }

  /** The number of a clause; with {@code onlyLearned}, of one that may be forgotten. */
  int find(List<Integer> clause, boolean onlyLearned) {
    List<Integer> open = trail.open(clause);
    Integer known = found.get(open);
    if (known != null
        && legend.clauses.containsKey(known)
        && (learned.get(known) || !onlyLearned)) {
      return known;
    }
    for (int id : new TreeSet<>(candidates(open))) {
      if ((learned.get(id) || !onlyLearned) && trail.open(legend.literalsOf(id)).equals(open)) {
        found.put(open, id);
        return id;
      }
    }
    throw new IllegalStateException(
        "the engine uses a clause it never had: " + legend.clause(clause));
  }

  private Collection<Integer> candidates(List<Integer> literals) {
    return literals.stream()
        .map(this::clausesWith)
        .min(Comparator.comparingInt(Set::size))
        .orElse(legend.clauses.keySet());
  }

  private Set<Integer> clausesWith(int literal) {
    return occurrences.getOrDefault(literal, new HashSet<>());
  }
}
