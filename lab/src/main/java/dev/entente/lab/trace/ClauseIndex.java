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
 * Numbers the clauses, and finds the number of one that an engine names by its literals. The engine
 * may have dropped literals that are false for good, so clauses are compared without those.
 */
final class ClauseIndex {
  private final Legend legend;
  private final Branch branch;
  private final BitSet learned = new BitSet();
  private final Map<Integer, Set<Integer>> occurrences = new HashMap<>();

  /** Earlier answers. Their clauses may have been forgotten since. */
  private final Map<List<Integer>, Integer> found = new HashMap<>();

  private int count;

  ClauseIndex(Legend legend, Branch branch) {
    this.legend = legend;
    this.branch = branch;
  }

  int add(List<Integer> clause, boolean isLearned) {
    int id = ++count;
    legend.clauses.put(id, clause);
    learned.set(id, isLearned);
    clause.forEach(literal -> occurrences.computeIfAbsent(literal, key -> new HashSet<>()).add(id));
    found.put(branch.open(clause), id);
    return id;
  }

  void remove(int id) {
    List<Integer> clause = legend.literalsOf(id);
    clause.forEach(literal -> holders(literal).remove(id));
    found.remove(branch.open(clause), id);
    legend.clauses.remove(id);
  }

  /** The number of a clause; with {@code onlyLearned}, of one that may be forgotten. */
  int find(List<Integer> clause, boolean onlyLearned) {
    List<Integer> open = branch.open(clause);
    Integer known = found.get(open);
    if (known != null
        && legend.clauses.containsKey(known)
        && (learned.get(known) || !onlyLearned)) {
      return known;
    }
    for (int id : new TreeSet<>(candidates(open))) {
      if ((learned.get(id) || !onlyLearned) && branch.open(legend.literalsOf(id)).equals(open)) {
        found.put(open, id);
        return id;
      }
    }
    throw new IllegalStateException(
        "the engine uses a clause it never had: " + legend.clause(clause));
  }

  private Collection<Integer> candidates(List<Integer> literals) {
    return literals.stream()
        .map(this::holders)
        .min(Comparator.comparingInt(Set::size))
        .orElse(legend.clauses.keySet());
  }

  private Set<Integer> holders(int literal) {
    return occurrences.getOrDefault(literal, new HashSet<>());
  }
}
