package dev.entente.dpll;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import java.util.BitSet;

/** Stores clauses under their watches, and frees the room of those that are given up. */
final class ClauseDatabase {
  /** A learned clause of at most this glue is kept for good. */
  static final int CORE_GLUE = 3;

  /** A learned clause of at most this glue survives one more reduction after each use. */
  private static final int USEFUL_GLUE = 6;

  /** Less garbage than this many words is not worth a compaction. */
  private static final int MIN_WASTE = 1 << 16;

  /** A compaction visits every watch list, so it waits for so many more words for each variable. */
  private static final long WASTE_PER_VARIABLE = 4;

  private final Trail trail;
  private final ClauseArena arena;
  private final Watches watches;
  private final BitSet occurring = new BitSet();
  private final BitSet occurringInInput = new BitSet();
  private final IntList levelStamps = new IntList();
  private int stamp;

  ClauseDatabase(Trail trail, ClauseArena arena, Watches watches) {
    this.trail = trail;
    this.arena = arena;
    this.watches = watches;
  }

  /** Records that the variables of a clause have occurred in one. */
  void noteOccurrences(IntList clause) {
    for (int i = 0; i < clause.size(); i++) {
      occurring.set(Literals.variable(clause.get(i)));
    }
  }

  boolean occurs(int variable) {
    return occurring.get(variable);
  }

  /** Records that the variables of a clause have occurred in one that is no lemma. */
  void noteInput(int[] clause) {
    for (int literal : clause) {
      occurringInInput.set(Literals.variable(literal));
    }
  }

  boolean occursInInput(int variable) {
    return occurringInInput.get(variable);
  }

  /**
   * Watches the first two of two or more literals.
   *
   * @return the clause as a reason for its first literal
   */
  int attach(IntList literals, boolean learned) {
    int first = literals.get(0);
    int second = literals.get(1);
    int clause = literals.size() == 2 ? Watches.BINARY : arena.allocate(literals, learned);
    watches.add(first, second, clause);
    watches.add(second, first, clause);
    if (clause == Watches.BINARY) {
      return Trail.binaryReason(second);
    }
    if (learned) {
      arena.setGlue(clause, countLevels(clause));
      arena.setCredit(clause, 1);
    }
    return clause;
  }

  /** Stores a clause only for as long as it is the reason of its first literal. */
  int temporaryReason(IntList literals) {
    int clause = arena.allocate(literals, false);
    arena.discard(clause);
    return clause;
  }

  int glue(int clause) {
    return arena.glue(clause);
  }

  /** Records that a clause took part in a conflict. */
  void noteUse(int clause) {
    if (arena.isLearned(clause) && arena.glue(clause) > CORE_GLUE) {
      int glue = Math.min(arena.glue(clause), countLevels(clause));
      arena.setGlue(clause, glue);
      arena.setCredit(clause, glue <= USEFUL_GLUE ? 2 : 1);
    }
  }

  /** How many levels a clause spans. An unassigned literal counts as one of its own. */
  private int countLevels(int clause) {
    levelStamps.growTo(trail.level() + 1, 0);
    stamp++;
    int count = 0;
    for (int i = arena.size(clause) - 1; i >= 0; i--) {
      int literal = arena.literal(clause, i);
      if (!trail.isAssigned(literal)) {
        count++;
      } else if (levelStamps.get(trail.levelOf(literal)) != stamp) {
        levelStamps.set(trail.levelOf(literal), stamp);
        count++;
      }
    }
    return count;
  }

  /**
   * Moves the two literals that are best to watch to the front: those that are not false, and then
   * those that became false last.
   */
  void orderForWatching(IntList literals) {
    for (int slot = 0; slot < Math.min(2, literals.size()); slot++) {
      int best = slot;
      for (int i = slot + 1; i < literals.size(); i++) {
        if (watchRank(literals.get(i)) > watchRank(literals.get(best))) {
          best = i;
        }
      }
      literals.swap(slot, best);
    }
  }

  private int watchRank(int literal) {
    return trail.isFalse(literal) ? trail.levelOf(literal) : Integer.MAX_VALUE;
  }

  /** Whether temporary reasons have piled up enough to pay for a {@link #compact}. */
  boolean isWasteful() {
    return arena.wasted() > MIN_WASTE + arena.end() / 2 + WASTE_PER_VARIABLE * trail.variables();
  }

  /**
   * Drops the watches of discarded clauses and of binary clauses that hold for good, and packs the
   * rest of the arena in the order of the watch lists.
   */
  void compact() {
    ClauseArena old = arena.evacuate();
    for (int literal = 0; literal < 2 * trail.variables(); literal++) {
      int[] list = watches.of(literal);
      int kept = Watches.FIRST;
      for (int i = Watches.FIRST; i < list[Watches.END]; i += 2) {
        int clause = list[i + 1];
        boolean binary = clause == Watches.BINARY;
        if (binary ? !trail.isFact(literal) && !trail.isFact(list[i]) : !old.isGarbage(clause)) {
          list[kept++] = list[i];
          list[kept++] = binary ? clause : arena.adopt(old, clause);
        }
      }
      list[Watches.END] = kept;
      if (kept == Watches.FIRST) {
        watches.clear(literal);
      }
    }
    for (int position = 0; position < trail.size(); position++) {
      int literal = trail.literal(position);
      if (trail.levelOf(literal) == 0) {
        trail.setReason(literal, Trail.DECISION);
      } else if (trail.reasonOf(literal) >= 0) {
        trail.setReason(literal, arena.adopt(old, trail.reasonOf(literal)));
      }
    }
  }
}
