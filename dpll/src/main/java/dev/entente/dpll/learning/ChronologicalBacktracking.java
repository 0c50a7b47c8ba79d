package dev.entente.dpll.learning;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.kit.IntList;
import dev.entente.dpll.assignment.Trail;
import dev.entente.dpll.clauses.ClauseDatabase;

/**
 * Undoes just one level where a backjump would undo very many (Nadel and Ryvchin). Most of those
 * levels have nothing to do with the conflict, and the search would only make the same decisions
 * again, and the theory do the same work.
 *
 * <p>The learned clause then implies its literal <em>late</em>: at a higher level than the one at
 * which the clause became unit. The literal counts as part of that higher level, so the trail stays
 * in order. When a backtrack undoes the literal but leaves the clause unit, the literal is implied
 * again.
 */
public final class ChronologicalBacktracking {
  private final Trail trail;
  private final ClauseDatabase database;
  private final long longestJump;
  private final Counter count;

  /** The late literals in the order of the trail, each after the level at which it was due. */
  private final IntList late = new IntList();

  /** The late literals that have been undone: triples of that level, the literal and its reason. */
  private final IntList undone = new IntList();

  /** Backjumps over at most the given number of levels are left as they are. */
  public ChronologicalBacktracking(
      Trail trail, ClauseDatabase database, long longestJump, Environment environment) {
    this.trail = trail;
    this.database = database;
    this.longestJump = longestJump;
    count = environment.counter("dpll.chronological_backtracks");
  }

  /**
   * Whether to undo only the level of a conflict, rather than jump to the target. If that level has
   * late literals, the conflict may really lie far below, and would come again at each level.
   */
  boolean replacesJump(int conflictLevel, int target) {
    return conflictLevel - target > longestJump && !hasLateLiteralAt(conflictLevel);
  }

  private boolean hasLateLiteralAt(int level) {
    int last = late.size() - 1;
    while (last > 0 && trail.levelOf(late.get(last)) > level) {
      last -= 2;
    }
    return last > 0 && trail.levelOf(late.get(last)) == level;
  }

  /** Makes the first literal of a learned clause true, which was due at a lower level. */
  void implyLate(IntList clause, int reason, int dueLevel) {
    count.increment();
    // A unit clause is not stored, but above level 0 its literal must not pass for a decision.
    assign(clause.get(0), clause.size() == 1 ? database.temporaryReason(clause) : reason, dueLevel);
  }

  private void assign(int literal, int reason, int dueLevel) {
    trail.assign(literal, trail.level() == 0 ? Trail.DECISION : reason);
    if (dueLevel < trail.level()) {
      late.add(dueLevel);
      late.add(literal);
    }
  }

  /** Called before the trail is cut back to a level. */
  void beforeBacktrack(int level) {
    while (!late.isEmpty() && trail.levelOf(late.last()) > level) {
      int literal = late.pop();
      undone.add(late.pop());
      undone.add(literal);
      undone.add(trail.reasonOf(literal));
    }
  }

  /**
   * Implies the undone literals whose clauses are still unit. It must be called before the next
   * propagation. If such a literal has become false, propagation will find its clause false; only a
   * unit clause is then lost, which is no worse than forgetting it.
   */
  public void implyAgain() {
    while (!undone.isEmpty()) {
      int reason = undone.pop();
      int literal = undone.pop();
      int dueLevel = undone.pop();
      if (dueLevel <= trail.level() && !trail.isAssigned(literal)) {
        assign(literal, reason, dueLevel);
      }
    }
  }
}
