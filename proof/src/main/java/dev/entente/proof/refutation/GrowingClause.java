package dev.entente.proof.refutation;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import java.util.Arrays;

/** The clause that a chain of resolutions has reached so far. It holds each literal once. */
public final class GrowingClause {
  /** The literals in the order of their arrival, with those that have been resolved away. */
  private final IntList added = new IntList();

  /** By literal. */
  private boolean[] present = new boolean[0];

  public boolean contains(int literal) {
    return literal < present.length && present[literal];
  }

  /** Starts again, from the literals of a clause. */
  public void startWith(int[] clause) {
    while (!added.isEmpty()) {
      present[added.pop()] = false;
    }
    addAllBut(clause, Literals.NONE);
  }

  /** Resolves with a clause that holds a pivot, whose negation this clause holds. */
  public void resolve(int pivot, int[] clause) {
    present[Literals.negate(pivot)] = false;
    addAllBut(clause, pivot);
  }

  private void addAllBut(int[] clause, int exception) {
    for (int literal : clause) {
      if (literal >= present.length) {
        present = Arrays.copyOf(present, 2 * literal + 2);
      }
      if (literal != exception && !present[literal]) {
        present[literal] = true;
        added.add(literal);
      }
    }
  }

  /** Gives the literals in the order of their arrival, and leaves this clause empty. */
  public int[] take() {
    int kept = 0;
    for (int i = 0; i < added.size(); i++) {
      int literal = added.get(i);
      if (present[literal]) {
        present[literal] = false;
        added.set(kept++, literal);
      }
    }
    added.truncate(kept);
    int[] literals = added.toArray();
    added.clear();
    return literals;
  }
}
