package dev.entente.dpll;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;

/**
 * Drops from a learned clause each literal whose falsity follows from that of the others (Sörensson
 * and Biere). A depth-first search through the reasons remembers both outcomes for every literal.
 */
final class Minimisation {
  private final Trail trail;
  private final Reasons reasons;
  private final Marks marks;

  /** Triples of a literal, its reason and the index of the next literal to visit there. */
  private final IntList path = new IntList();

  /** For each level, how many literals of the clause it has. */
  private final IntList levelCounts = new IntList();

  private final IntList levels = new IntList();

  Minimisation(Trail trail, Reasons reasons, Marks marks) {
    this.trail = trail;
    this.reasons = reasons;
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
    int reason = reasons.of(Literals.negate(literal), false);
    int index = 0;
    while (true) {
      if (index == reasons.size(reason)) {
        if (path.isEmpty()) {
          return true;
        }
        marks.set(literal, Marks.IMPLIED);
        index = path.pop();
        reason = path.pop();
        literal = path.pop();
        continue;
      }
      int cause = reasons.literal(reason, index++);
      int level = trail.levelOf(cause);
      if (level == 0 || marks.get(cause) == Marks.IMPLIED) {
        continue;
      }
      if (marks.get(cause) == Marks.INDEPENDENT
          || levelCounts.get(level) == 0
          || trail.reasonOf(cause) == Trail.DECISION) {
        abandonPath(literal);
        return false;
      }
      path.add(literal);
      path.add(reason);
      path.add(index);
      literal = cause;
      reason = reasons.of(Literals.negate(literal), false);
      index = 0;
    }
  }

  /** Marks all on the path but its root, which stays in the clause. */
  private void abandonPath(int last) {
    for (int literal = last; !path.isEmpty(); literal = path.pop()) {
      marks.set(literal, Marks.INDEPENDENT);
      path.truncate(path.size() - 2);
    }
  }
}
