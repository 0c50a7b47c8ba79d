package dev.entente.dpll.clauses;

import dev.entente.api.kit.IntList;

/**
 * Clauses that wait to be added to the search, first in and first out: chiefly a theory's lemmas,
 * and also clauses from other threads. A lemma cannot be added at once, since adding a clause may
 * backtrack, and the theory solver must not be backtracked in the middle of a call.
 */
public final class ClauseQueue {
  /** Each clause is {@code [size][1 if it is a hint][literal]...}. */
  private final IntList words = new IntList();

  private int head;

  public boolean isEmpty() {
    return head == words.size();
  }

  /** Queues a clause. A hint is a clause that may be forgotten, like a learned one. */
  public void add(int[] literals, boolean hint) {
    words.add(literals.length);
    words.add(hint ? 1 : 0);
    for (int literal : literals) {
      words.add(literal);
    }
  }

  /** Moves the oldest clause into the list, and tells whether it is a hint. */
  public boolean remove(IntList literals) {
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
