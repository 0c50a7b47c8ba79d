package dev.entente.dpll.assignment;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.LevelStack;
import java.util.Arrays;

/**
 * The partial assignment: the true literals in the order in which they were assigned, each with its
 * decision level and its reason. The layout is MiniSat's (Eén and Sörensson).
 *
 * <p>The <em>reason</em> says why a literal is true. It is the offset of a clause in the one array
 * that holds the clauses, {@link #DECISION}, {@link #THEORY}, or a binary clause as encoded by
 * {@link #binaryReason}.
 *
 * <p>Invariant: levels never fall along the trail, a decision is the first literal of its level,
 * and the other literals of a reason clause became false before the literal that it implies.
 */
public final class Trail {
  public static final byte TRUE = 1;
  public static final byte FALSE = -1;

  /** The reason of a decision, and of a unit clause. */
  public static final int DECISION = -1;

  /** The reason of a literal that the theory propagated and has not been asked to explain yet. */
  public static final int THEORY = -2;

  private static final int FIRST_BINARY = -3;

  private byte[] values = {};
  private int[] levels = {};
  private int[] reasons = {};
  private int[] literals = {};
  private int size;
  private int variableCount;
  private int level;
  private final LevelStack levelEnds = new LevelStack();

  /** Encodes a binary clause as a reason, by its false literal. */
  public static int binaryReason(int otherLiteral) {
    return FIRST_BINARY - otherLiteral;
  }

  public static boolean isBinary(int reason) {
    return reason <= FIRST_BINARY;
  }

  public static int otherLiteral(int binaryReason) {
    return FIRST_BINARY - binaryReason;
  }

  public int addVariable() {
    if (variableCount == levels.length) {
      int capacity = 2 * variableCount + 16;
      values = Arrays.copyOf(values, 2 * capacity);
      levels = Arrays.copyOf(levels, capacity);
      reasons = Arrays.copyOf(reasons, capacity);
      literals = Arrays.copyOf(literals, capacity);
    }
    return variableCount++;
  }

  public int variableCount() {
    return variableCount;
  }

  /** The value of each literal, for the inner loop of propagation. */
  public byte[] values() {
    return values;
  }

  public boolean isTrue(int literal) {
    return values[literal] == TRUE;
  }

  public boolean isFalse(int literal) {
    return values[literal] == FALSE;
  }

  public boolean isAssigned(int literal) {
    return values[literal] != 0;
  }

  /** Whether the literal is true at level 0, where nothing is ever undone. */
  public boolean isFact(int literal) {
    return isTrue(literal) && levelOf(literal) == 0;
  }

  public int levelOf(int literal) {
    return levels[Literals.variable(literal)];
  }

  public int reasonOf(int literal) {
    return reasons[Literals.variable(literal)];
  }

  public void setReason(int literal, int reason) {
    reasons[Literals.variable(literal)] = reason;
  }

  public int size() {
    return size;
  }

  public int literal(int position) {
    return literals[position];
  }

  public int level() {
    return level;
  }

  /** The position after the last literal of a level. */
  public int endOf(int someLevel) {
    return someLevel < level ? levelEnds.markAt(someLevel) : size;
  }

  public void assign(int literal, int reason) {
    int variable = Literals.variable(literal);
    values[literal] = TRUE;
    values[Literals.negate(literal)] = FALSE;
    levels[variable] = level;
    reasons[variable] = reason;
    literals[size++] = literal;
  }

  public void openLevel() {
    levelEnds.push(size);
    level++;
  }

  /** Undoes the levels above the target, which is below the current level. */
  public void backtrackTo(int target) {
    int kept = levelEnds.popTo(target);
    for (int position = kept; position < size; position++) {
      values[literals[position]] = 0;
      values[Literals.negate(literals[position])] = 0;
    }
    size = kept;
    level = target;
  }

  /**
   * Moves the two literals of a clause that are best to watch to its front: first the literals that
   * are not false, and then those that became false at the highest levels.
   */
  public void orderForWatching(IntList clause) {
    for (int slot = 0; slot < Math.min(2, clause.size()); slot++) {
      int best = slot;
      for (int i = slot + 1; i < clause.size(); i++) {
        if (watchRank(clause.get(i)) > watchRank(clause.get(best))) {
          best = i;
        }
      }
      clause.swap(slot, best);
    }
  }

  private int watchRank(int literal) {
    return isFalse(literal) ? levelOf(literal) : Integer.MAX_VALUE;
  }
}
