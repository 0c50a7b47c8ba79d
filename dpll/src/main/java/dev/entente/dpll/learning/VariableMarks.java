package dev.entente.dpll.learning;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import java.util.Arrays;

/**
 * A mark for each variable that the analysis of the current conflict has visited; MiniSat calls the
 * array {@code seen}. Clearing takes time only for the variables that are marked.
 */
final class VariableMarks {
  static final byte NONE = 0;

  /**
   * The literal is in the clause being learned, or is false because literals of that clause are.
   */
  static final byte IMPLIED = 1;

  /** The literal is not made false by the literals of that clause alone. */
  static final byte INDEPENDENT = 2;

  private byte[] marks = {};
  private final IntList marked = new IntList();

  void growTo(int variables) {
    if (variables > marks.length) {
      marks = Arrays.copyOf(marks, 2 * variables);
    }
  }

  byte get(int literal) {
    return marks[Literals.variable(literal)];
  }

  void set(int literal, byte mark) {
    marks[Literals.variable(literal)] = mark;
    marked.add(Literals.variable(literal));
  }

  void clear() {
    while (!marked.isEmpty()) {
      marks[marked.pop()] = NONE;
    }
  }
}
