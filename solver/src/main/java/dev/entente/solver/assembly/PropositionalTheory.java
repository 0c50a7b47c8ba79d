package dev.entente.solver.assembly;

import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.List;

/**
 * Stands in for a theory when a problem is purely Boolean. It has no atoms, and accepts every
 * assignment.
 */
final class PropositionalTheory implements Theory, TheorySolver {
  @Override
  public String name() {
    return "none";
  }

  @Override
  public List<Signature> signatures() {
    return List.of();
  }

  @Override
  public TheorySolver newSolver(TheoryContext context) {
    return this;
  }

  @Override
  public void register(Term atom, int literal) {
    throw new IllegalStateException("no theory was chosen for " + atom);
  }

  @Override
  public void assume(int literal) {}

  @Override
  public Verdict check(Effort effort) {
    return Verdict.CONSISTENT;
  }

  @Override
  public void buildModel(ModelBuilder model) {}
}
