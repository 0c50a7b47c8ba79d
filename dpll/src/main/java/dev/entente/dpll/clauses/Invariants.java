package dev.entente.dpll.clauses;

import dev.entente.api.Literals;
import dev.entente.dpll.assignment.Trail;
import java.util.BitSet;

/**
 * The invariants of the trail and of the watch lists, as assertions. They hold whenever unit
 * propagation has reached a fixed point. Without {@code -ea} this class is never loaded.
 */
final class Invariants {
  private Invariants() {}

  static void check(Trail trail, ClauseDatabase database) {
    checkTrail(trail, database);
    checkWatches(trail, database.arena(), database.watches());
  }

  private static void checkTrail(Trail trail, ClauseDatabase database) {
    BitSet earlier = new BitSet();
    int level = 0;
    for (int position = 0; position < trail.size(); position++) {
      while (position >= trail.endOf(level)) {
        level++;
      }
      int literal = trail.literal(position);
      int reason = trail.reasonOf(literal);
      assert trail.isTrue(literal) && !earlier.get(literal) : "a variable is assigned twice";
      assert trail.levelOf(literal) == level : "a literal lies outside its level";
      if (reason == Trail.DECISION) {
        assert level == 0 || position == trail.endOf(level - 1)
            : "a decision does not open a level";
      } else if (reason != Trail.THEORY) {
        int[] clause = database.reasonClause(literal, reason);
        assert clause[0] == literal : "a reason does not start with the literal that it implies";
        for (int i = 1; i < clause.length; i++) {
          assert earlier.get(Literals.negate(clause[i])) : "a reason was not unit";
        }
      }
      earlier.set(literal);
    }
    for (int literal = 0; literal < 2 * trail.variableCount(); literal++) {
      assert trail.isTrue(literal) == earlier.get(literal) : "a true literal is not on the trail";
    }
  }

  private static void checkWatches(Trail trail, ClauseArena arena, Watches watches) {
    // Holds clause + i if the clause is in the list of its literal i.
    BitSet watched = new BitSet();
    // The two watches of a binary clause add opposite amounts to this checksum.
    long binaryBalance = 0;
    for (int literal = 0; literal < 2 * trail.variableCount(); literal++) {
      int[] list = watches.of(literal);
      for (int i = Watches.FIRST; i < list[Watches.END]; i += 2) {
        int blocker = list[i];
        int clause = list[i + 1];
        if (clause == Watches.BINARY) {
          binaryBalance += (literal + 1L) * (blocker + 1L) * (literal - blocker);
          assert !trail.isFalse(literal) || !trail.isFalse(blocker) : "a conflict went unnoticed";
        } else {
          int index = arena.literal(clause, 0) == literal ? 0 : 1;
          assert arena.literal(clause, index) == literal && !watched.get(clause + index)
              : "a clause is in a wrong watch list";
          assert contains(arena, clause, blocker) : "a blocker is not in its clause";
          watched.set(clause + index);
        }
      }
    }
    assert binaryBalance == 0 : "a binary clause lacks a watch";
    for (int clause = 0; clause < arena.end(); clause = arena.next(clause)) {
      if (!arena.isGarbage(clause)) {
        assert watched.get(clause) && watched.get(clause + 1) : "a clause lacks a watch";
        assert isSatisfiedOrWatchesOpenLiteral(trail, arena, clause) : "a conflict went unnoticed";
      }
    }
  }

  private static boolean contains(ClauseArena arena, int clause, int literal) {
    for (int i = 0; i < arena.size(clause); i++) {
      if (arena.literal(clause, i) == literal) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSatisfiedOrWatchesOpenLiteral(
      Trail trail, ClauseArena arena, int clause) {
    for (int i = 0; i < arena.size(clause); i++) {
      int literal = arena.literal(clause, i);
      if (trail.isTrue(literal) || (i < 2 && !trail.isAssigned(literal))) {
        return true;
      }
    }
    return false;
  }
}
