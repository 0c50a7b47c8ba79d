package dev.entente.lab.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The trace writer's copy of the engine's trail: the true literals in order, each with its level
 * and reason.
 */
final class TraceTrail {
  /** A true literal, with the clause that implied it: none for a decision. */
  record Entry(int literal, int position, int level, List<Integer> reason) {}

  private final List<Entry> entries = new ArrayList<>();
  private final Map<Integer, Entry> byLiteral = new HashMap<>();

  int level() {
    return entries.isEmpty() ? 0 : entries.get(entries.size() - 1).level();
  }

  void add(int literal, List<Integer> reason) {
    Entry entry = new Entry(literal, entries.size(), level() + (reason.isEmpty() ? 1 : 0), reason);
    entries.add(entry);
    byLiteral.put(literal, entry);
  }

  void undoAbove(int level) {
    while (level() > level) {
      byLiteral.remove(entries.remove(entries.size() - 1).literal());
    }
  }

  Entry at(int position) {
    return entries.get(position);
  }

  boolean isFalse(int literal) {
    return byLiteral.containsKey(-literal);
  }

  /** The entry of a false literal's negation. */
  Entry falsifier(int literal) {
    return Objects.requireNonNull(byLiteral.get(-literal), "a literal of a conflict is not false");
  }

  /** The literals of a clause that are not false at level 0, in one fixed order. */
  List<Integer> open(List<Integer> clause) {
    return clause.stream()
        .filter(literal -> !isFalse(literal) || falsifier(literal).level() > 0)
        .sorted()
        .toList();
  }
}
