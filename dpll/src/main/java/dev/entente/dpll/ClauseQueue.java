package dev.entente.dpll;

import dev.entente.api.kit.IntList;

/**
 * Clauses that arrived while the theory was at work, and wait to be attached. First in, first out.
 */
final class ClauseQueue {
  /** Each clause is {@code [size][1 if it is a hint][literal]...}. */
  private final IntList words = new IntList();

  private int head;

  boolean isEmpty() {
    return head == words.size();
  }

  void add(int[] literals, boolean hint) {
    words.add(literals.length);
    words.add(hint ? 1 : 0);
    for (int literal : literals) {
      words.add(literal);
    }
  }

  /** Moves the oldest clause into the list, and tells whether it is a hint. */
  boolean remove(IntList literals) {
    int size = words.get(head++);
    boolean hint = words.get(head++) == 1;
    literals.clear();
    for (int i = 0; i < size; i++) {
      literals.add(words.get(head++));
    }
    if (isEmpty()) {
      words.clear();
      head = 0;
    }
    return hint;
  }
}
