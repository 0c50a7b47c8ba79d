package dev.entente.dpll.clauses;

import dev.entente.api.kit.IntList;
import java.util.Arrays;

/**
 * All clauses of three or more literals in one int array, so that a visit touches one cache line.
 *
 * <p>A clause is known by its offset, and is laid out as {@code [size][glue and flags][search
 * position][literal 0]...}. The search position is where unit propagation last found a literal to
 * watch. A discarded clause is garbage, and keeps its room until the arena is compacted.
 *
 * <p>Invariant: literals 0 and 1 are the two that {@link UnitPropagation} watches, and a clause
 * that is a reason has the implied literal first.
 */
public final class ClauseArena {
  static final int SIZE = 0;
  static final int SEARCH_POSITION = 2;
  static final int HEADER = 3;

  private static final int FLAGS = 1;
  private static final int LEARNED = 1;
  private static final int GARBAGE = 2;
  private static final int LIFETIME_SHIFT = 2;
  private static final int LIFETIME_MASK = 3 << LIFETIME_SHIFT;
  private static final int VIVIFIED = 16;
  private static final int GLUE_SHIFT = 5;

  private int[] words = new int[256];
  private int end;
  private int wasted;

  /** The array itself, for the inner loop of propagation. Any allocation may replace it. */
  int[] words() {
    return words;
  }

  int allocate(IntList literals, boolean learned) {
    int clause = reserve(literals.size());
    words[clause + SIZE] = literals.size();
    words[clause + FLAGS] = learned ? LEARNED : 0;
    words[clause + SEARCH_POSITION] = 2;
    for (int i = 0; i < literals.size(); i++) {
      words[clause + HEADER + i] = literals.get(i);
    }
    return clause;
  }

  private int reserve(int size) {
    int clause = end;
    end = Math.addExact(end, HEADER + size);
    if (end > words.length) {
      words = Arrays.copyOf(words, (int) Math.min(Integer.MAX_VALUE - 8, end * 3L / 2));
    }
    return clause;
  }

  public int size(int clause) {
    return words[clause + SIZE];
  }

  public int literal(int clause, int index) {
    return words[clause + HEADER + index];
  }

  int[] literals(int clause) {
    return Arrays.copyOfRange(words, clause + HEADER, clause + HEADER + size(clause));
  }

  public boolean isLearned(int clause) {
    return (words[clause + FLAGS] & LEARNED) != 0;
  }

  /**
   * The glue, or LBD: the fewest decision levels that the literals of the clause have been seen to
   * span. A learned clause of low glue tends to be useful (Audemard and Simon).
   */
  public int glue(int clause) {
    return words[clause + FLAGS] >>> GLUE_SHIFT;
  }

  void setGlue(int clause, int glue) {
    int flags = words[clause + FLAGS] & ((1 << GLUE_SHIFT) - 1);
    words[clause + FLAGS] = flags | (glue << GLUE_SHIFT);
  }

  /** How many more reductions the clause survives without being used; at most 3. */
  int lifetime(int clause) {
    return (words[clause + FLAGS] & LIFETIME_MASK) >> LIFETIME_SHIFT;
  }

  void setLifetime(int clause, int lifetime) {
    words[clause + FLAGS] = (words[clause + FLAGS] & ~LIFETIME_MASK) | (lifetime << LIFETIME_SHIFT);
  }

  /** Whether vivification has already tried to shorten the clause. */
  public boolean isVivified(int clause) {
    return (words[clause + FLAGS] & VIVIFIED) != 0;
  }

  public void markVivified(int clause) {
    words[clause + FLAGS] |= VIVIFIED;
  }

  public boolean isGarbage(int clause) {
    return (words[clause + FLAGS] & GARBAGE) != 0;
  }

  /** Marks a clause as garbage. It stays readable for as long as it is a reason. */
  public void discard(int clause) {
    words[clause + FLAGS] |= GARBAGE;
    wasted += HEADER + size(clause);
  }

  /** The offset after the last clause. The first clause is at 0. */
  public int end() {
    return end;
  }

  public int next(int clause) {
    return clause + HEADER + size(clause);
  }

  int wasted() {
    return wasted;
  }

  /** Starts a compaction: empties this arena, and returns another that holds its old clauses. */
  ClauseArena evacuate() {
    ClauseArena old = new ClauseArena();
    old.words = words;
    words = new int[Math.max(256, (int) Math.min(words.length, 2L * (end - wasted)))];
    end = 0;
    wasted = 0;
    return old;
  }

  /**
   * Copies a clause from the old arena, and returns its new offset. The old copy keeps that offset
   * in place of its search position, so that a second call copies nothing.
   */
  int adopt(ClauseArena old, int clause) {
    int forward = old.words[clause + SEARCH_POSITION];
    if (forward < 0) {
      return ~forward;
    }
    int size = old.size(clause);
    int moved = reserve(size);
    System.arraycopy(old.words, clause, words, moved, HEADER + size);
    old.words[clause + SEARCH_POSITION] = ~moved;
    wasted += isGarbage(moved) ? HEADER + size : 0;
    return moved;
  }
}
