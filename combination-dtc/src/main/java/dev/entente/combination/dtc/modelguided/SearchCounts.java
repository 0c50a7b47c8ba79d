package dev.entente.combination.dtc.modelguided;

import dev.entente.api.Counter;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import java.util.BitSet;

/**
 * Counts the branches and deductions of {@link ModelGuidedSolver}, which searches over the input's
 * atoms and the interface equalities at once. A deduction is a theory's propagation of an interface
 * equality that the combination added. A branch ends in a theory's conflict that involves such an
 * equality or is found by a full check, or in the final agreement.
 */
final class SearchCounts {
  private final TheoryContext context;
  private final Counter branches;
  private final Counter deductions;
  private final BitSet added = new BitSet();

  SearchCounts(TheoryContext context) {
    this.context = context;
    branches = context.counter("dtc_br");
    deductions = context.counter("dtc_ded");
  }

  /** Notes an interface equality that is no atom of the input. */
  void added(int literal) {
    added.set(Literals.variable(literal));
  }

  void propagating(int literal) {
    if (Literals.isPositive(literal)
        && added.get(Literals.variable(literal))
        && !context.isAssigned(literal)) {
      deductions.increment();
    }
  }

  void checked(Effort effort, Verdict verdict, IntList conflictSet) {
    boolean full = effort == Effort.FULL;
    if (verdict == Verdict.CONFLICT
        ? full || anyAdded(conflictSet)
        : full && verdict == Verdict.CONSISTENT) {
      branches.increment();
    }
  }

  private boolean anyAdded(IntList literals) {
    for (int i = 0; i < literals.size(); i++) {
      if (added.get(Literals.variable(literals.get(i)))) {
        return true;
      }
    }
    return false;
  }
}
