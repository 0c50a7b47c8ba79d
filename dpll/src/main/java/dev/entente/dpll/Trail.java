package dev.entente.dpll;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import java.util.Arrays;

/**
 * The partial assignment, in the order in which it was made, with each literal's level and reason.
 *
 * <p>A reason is a clause of the arena, {@link #DECISION}, {@link #THEORY} (to be explained on
 * demand), or the other literal of a binary clause, encoded by {@link #binaryReason}.
 */
final class Trail {
  static final byte TRUE = 1;
  static final byte FALSE = -1;

  /** The reason of a decision, and of a unit clause. */
  static final int DECISION = -1;

  static final int THEORY = -2;

  private static final int FIRST_BINARY = -3;

  private byte[] values = {};
  private int[] levels = {};
  private int[] reasons = {};
  private int[] literals = {};
  private int size;
  private int variables;
  private int level;
  private final IntList levelStarts = new IntList();

  static int binaryReason(int otherLiteral) {
    return FIRST_BINARY - otherLiteral;
  }

  static boolean isBinary(int reason) {
    return reason <= FIRST_BINARY;
  }

  static int otherLiteral(int binaryReason) {
    return FIRST_BINARY - binaryReason;
  }

  int addVariable() {
    if (variables == levels.length) {
      int capacity = 2 * variables + 16;
      values = Arrays.copyOf(values, 2 * capacity);
      levels = Arrays.copyOf(levels, capacity);
      reasons = Arrays.copyOf(reasons, capacity);
      literals = Arrays.copyOf(literals, capacity);
    }
    return variables++;
  }

  int variables() {
    return variables;
  }

  /** The value of each literal, for the inner loop of propagation. */
  byte[] values() {
    return values;
  }

  boolean isTrue(int literal) {
    return values[literal] == TRUE;
  }

  boolean isFalse(int literal) {
    return values[literal] == FALSE;
  }

  boolean isAssigned(int literal) {
    return values[literal] != 0;
  }

  /** Whether the literal is true for good. */
  boolean isFact(int literal) {
    return isTrue(literal) && levelOf(literal) == 0;
  }

  int levelOf(int literal) {
    return levels[Literals.variable(literal)];
  }

  int reasonOf(int literal) {
    return reasons[Literals.variable(literal)];
  }

  void setReason(int literal, int reason) {
    reasons[Literals.variable(literal)] = reason;
  }

  int size() {
    return size;
  }

  int literal(int position) {
    return literals[position];
  }

  int level() {
    return level;
  }

  /** The position after the last literal of a level. */
  int endOf(int someLevel) {
    return someLevel < level ? levelStarts.get(someLevel) : size;
  }

  void assign(int literal, int reason) {
    int variable = Literals.variable(literal);
    values[literal] = TRUE;
    values[Literals.negate(literal)] = FALSE;
    levels[variable] = level;
    reasons[variable] = reason;
    literals[size++] = literal;
  }

  void openLevel() {
    levelStarts.add(size);
    level++;
  }

  /** Undoes the levels above the target, and hands their variables back to the decision order. */
  void backtrackTo(int target, VariableOrder order) {
    int kept = endOf(target);
    for (int position = size - 1; position >= kept; position--) {
      int literal = literals[position];
      values[literal] = 0;
      values[Literals.negate(literal)] = 0;
      order.release(literal);
    }
    size = kept;
    levelStarts.truncate(target);
    level = target;
  }
}
