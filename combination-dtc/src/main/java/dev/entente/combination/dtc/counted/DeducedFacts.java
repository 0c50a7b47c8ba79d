package dev.entente.combination.dtc.counted;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.theory.TheoryContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Interface equalities that follow from literals of level 0 alone, but were deduced above it.
 *
 * <p>The clause of such a deduction has a single literal, and the engine learns such a clause by
 * undoing every decision. That would abandon the current assignment, whereas step 4(ii) of Strategy
 * 1 adds the equality to the assignment and goes on. So the equality is propagated at once, and its
 * clause waits for the search to end.
 */
final class DeducedFacts {
  private final TheoryContext context;
  private final Map<Integer, int[]> clauses = new HashMap<>();
  private final List<int[]> waiting = new ArrayList<>();

  DeducedFacts(TheoryContext context) {
    this.context = context;
  }

  /** Propagates the first literal of a clause, and tells whether it was unassigned. */
  boolean propagate(int[] clause) {
    if (!context.propagate(clause[0])) {
      return false;
    }
    clauses.put(clause[0], clause);
    waiting.add(clause);
    return true;
  }

  /** Hands the engine the clauses that have waited, and tells whether there were any. */
  boolean learnAll() {
    boolean any = !waiting.isEmpty();
    for (int[] clause : waiting) {
      context.lemma(clause);
    }
    waiting.clear();
    return any;
  }

  /** Gives the reasons for a literal, if it was ever propagated here: they hold for good. */
  boolean explain(int literal, LiteralSink reasons) {
    int[] clause = clauses.get(literal);
    for (int i = 1; clause != null && i < clause.length; i++) {
      reasons.add(Literals.negate(clause[i]));
    }
    return clause != null;
  }
}
