package dev.entente.optimiser;

import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Counts how many of some formulas are true, in unary, by a balanced tree of partial counts
 * (Bailleux and Boufkhad). A count is built only when it is asked for (Martins, Joshi, Manquinho
 * and Lynce). The counts are plain formulas, so the solver's clausifier makes the clauses.
 */
final class Totaliser {
  private final int size;
  private final @Nullable Totaliser left;
  private final @Nullable Totaliser right;

  /** At index k: the formula that at least k of the inputs are true. */
  private final List<Term> counts = new ArrayList<>(List.of(Terms.TRUE));

  Totaliser(List<Term> inputs) {
    size = inputs.size();
    left = size == 1 ? null : new Totaliser(inputs.subList(0, size / 2));
    right = size == 1 ? null : new Totaliser(inputs.subList(size / 2, size));
    if (size == 1) {
      counts.add(inputs.get(0));
    }
  }

  int size() {
    return size;
  }

  /** The formula that at least so many inputs are true, which must be at most all of them. */
  Term atLeast(int count) {
    while (left != null && right != null && counts.size() <= count) {
      int total = counts.size();
      List<Term> splits = new ArrayList<>();
      for (int onLeft = Math.max(0, total - right.size);
          onLeft <= Math.min(total, left.size);
          onLeft++) {
        splits.add(Terms.and(left.atLeast(onLeft), right.atLeast(total - onLeft)));
      }
      counts.add(Terms.or(splits.toArray(new Term[0])));
    }
    return counts.get(count);
  }
}
