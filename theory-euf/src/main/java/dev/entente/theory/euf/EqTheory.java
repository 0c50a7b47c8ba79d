package dev.entente.theory.euf;

import dev.entente.api.kit.Atoms;
import dev.entente.api.term.Core;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Justifier;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Trait;
import dev.entente.theory.euf.egraph.CongruenceSolver;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Pure equality, named {@code eq}: congruence closure without functions. It interprets no
 * signature, so every term is a variable to it and every other theory includes it. The solver never
 * chooses this theory by itself; it serves as the first link of a chain.
 */
public final class EqTheory implements Theory {
  private static final int COST = 10;

  /** The theory; it has no state. */
  public EqTheory() {}

  @Override
  public String name() {
    return "eq";
  }

  @Override
  public String description() {
    return "pure equality over any sort, as the first link of a chain";
  }

  @Override
  public List<Signature> signatures() {
    return List.of();
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.CONVEX, Trait.DEDUCTION_COMPLETE, Trait.SELF_CONTAINED);
  }

  @Override
  public int cost() {
    return COST;
  }

  @Override
  public boolean covers(Term term) {
    return !term.sort().isBool() || (term.is(Core.EQ) && !Atoms.equatesFormulas(term));
  }

  @Override
  public TheorySolver newSolver(TheoryContext context) {
    return CongruenceSolver.of(List.of(this), context);
  }

  @Override
  public Optional<Justifier> justifier() {
    return Optional.of(Justifier.WITHOUT_AXIOMS);
  }
}
