package dev.entente.combination.dtc.counted;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.theory.TheoryContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lets {@link Strategy1Solver} use a deduced interface equality without losing the engine's
 * decisions, in the special case that the equality follows from literals of level 0 alone.
 *
 * <p>Normally a deduction goes to the engine as the clause "the reasons imply {@code x = y}". If
 * all the reasons hold at level 0, that clause shrinks to the unit clause {@code x = y}, and the
 * engine undoes every decision to learn it. But Strategy 1 must add the equality to the current
 * assignment and go on (step 4(ii) in Bruttomesso et al.). So this class propagates the equality at
 * once, and holds the clause back until the search under the current assignment of the input's
 * atoms has ended.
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

  /**
   * Gives the reasons for a literal, and tells whether it was ever propagated here. The reasons are
   * of level 0, so they stay valid after any backtrack.
   */
  boolean explain(int literal, LiteralSink reasons) {
    int[] clause = clauses.get(literal);
    for (int i = 1; clause != null && i < clause.length; i++) {
      reasons.add(Literals.negate(clause[i]));
    }
    return clause != null;
  }
}
