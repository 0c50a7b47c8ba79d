package dev.entente.testkit;

import dev.entente.api.kit.ForwardingSolver;
import dev.entente.api.kit.ForwardingTheory;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.Optional;

/**
 * Wraps a theory under test so that each of its checks counts as work, and the tests' work limit
 * can stop it. A new theory often reports no work itself. If it then makes new atoms without end,
 * the limit would take minutes to reach.
 */
final class MeteredTheory extends ForwardingTheory {
  MeteredTheory(Theory base) {
    super(base);
  }

  /** The theory is tested as users run it. A shared e-graph reports its own work. */
  @Override
  public Optional<Theory> mergedWith(Theory other) {
    return base().mergedWith(other);
  }

  @Override
  public TheorySolver newSolver(TheoryContext context) {
    TheorySolver solver = base().newSolver(context);
    return new ForwardingSolver() {
      private int atomCount;

      @Override
      protected TheorySolver delegate() {
        return solver;
      }

      @Override
      public void register(Term atom, int literal) {
        atomCount++;
        solver.register(atom, literal);
      }

      @Override
      public Verdict check(Effort effort) {
        context.spend(1 + atomCount);
        return solver.check(effort);
      }
    };
  }
}
