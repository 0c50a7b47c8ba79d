package dev.entente.dpll.learning;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.dpll.assignment.Trail;

/**
 * Shortens a learned clause (Sörensson and Biere). A literal is redundant if the other literals of
 * the clause, by being false, have forced it to be false too. A depth-first search through the
 * implication graph tests that, and marks each literal that it visits, so that none is searched
 * twice.
 */
final class Minimisation {
  private final Trail trail;
  private final ImplicationGraph graph;
  private final VariableMarks marks;

  /**
   * The stack of the search: triples of a literal, its reason and the index of the next literal to
   * visit there.
   */
  private final IntList path = new IntList();

  /** For each level, the number of the clause's literals at that level. */
  private final IntList levelCounts = new IntList();

  private final IntList levels = new IntList();

  Minimisation(Trail trail, ImplicationGraph graph, VariableMarks marks) {
    this.trail = trail;
    this.graph = graph;
    this.marks = marks;
  }

  /** Shortens a clause whose literals are marked, keeping the first. */
  void shorten(IntList clause) {
    levelCounts.growTo(trail.level() + 1, 0);
    for (int i = 1; i < clause.size(); i++) {
      int level = trail.levelOf(clause.get(i));
      levelCounts.set(level, levelCounts.get(level) + 1);
      levels.add(level);
    }
    int kept = 1;
    for (int i = 1; i < clause.size(); i++) {
      int literal = clause.get(i);
      boolean aloneAtItsLevel = levelCounts.get(trail.levelOf(literal)) == 1;
      if (aloneAtItsLevel || trail.reasonOf(literal) == Trail.DECISION || !isImplied(literal)) {
        clause.set(kept++, literal);
      }
    }
    clause.truncate(kept);
    while (!levels.isEmpty()) {
      levelCounts.set(levels.pop(), 0);
    }
  }

  private boolean isImplied(int root) {
    int literal = root;
    int reason = graph.reasonOf(Literals.negate(literal), false);
    int index = 0;
    while (true) {
      if (index == graph.size(reason)) {
        if (path.isEmpty()) {
          return true;
        }
        marks.set(literal, VariableMarks.IMPLIED);
        index = path.pop();
        reason = path.pop();
        literal = path.pop();
        continue;
      }
      int cause = graph.literal(reason, index++);
      int level = trail.levelOf(cause);
      if (level == 0 || marks.get(cause) == VariableMarks.IMPLIED) {
        continue;
      }
      if (marks.get(cause) == VariableMarks.INDEPENDENT
          || levelCounts.get(level) == 0
          || trail.reasonOf(cause) == Trail.DECISION) {
        abandonPath(literal);
        return false;
      }
      path.add(literal);
      path.add(reason);
      path.add(index);
      literal = cause;
      reason = graph.reasonOf(Literals.negate(literal), false);
      index = 0;
    }
  }

  /** Marks the literals on the path as independent, except the root, which stays in the clause. */
  private void abandonPath(int last) {
    for (int literal = last; !path.isEmpty(); literal = path.pop()) {
      marks.set(literal, VariableMarks.INDEPENDENT);
      path.truncate(path.size() - 2);
    }
  }
}
