package dev.entente.dpll;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import java.util.Arrays;

/** What the analysis of one conflict has found out about each variable. */
final class Marks {
  static final byte NONE = 0;

  /** The literal is in the clause being learned, or follows from those that are. */
  static final byte IMPLIED = 1;

  /** The literal does not follow from those in the clause. */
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
