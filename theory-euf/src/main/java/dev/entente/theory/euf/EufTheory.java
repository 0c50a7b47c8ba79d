package dev.entente.theory.euf;

import dev.entente.api.option.Option;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.theory.Justifier;
import dev.entente.api.theory.Preprocessor;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Trait;
import dev.entente.theory.euf.egraph.CongruenceSolver;
import dev.entente.theory.euf.egraph.MergedTheory;
import dev.entente.theory.euf.preprocessing.CommonEqualities;
import dev.entente.theory.euf.preprocessing.SymmetryBreaking;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Equality with uninterpreted sorts, functions and predicates, decided by congruence closure. */
public final class EufTheory implements Theory {
  /** Whether the solver may add atoms of its own, to shorten proofs. */
  public static final Option<Boolean> DYNAMIC_LEMMAS =
      Option.flag(
          "euf.dynamic-lemmas",
          true,
          "Turn the steps of congruence and transitivity that many conflicts use into clauses over"
              + " new atoms.");

  /** Whether symmetry breaking makes terms use interchangeable constants in order. */
  public static final Option<Boolean> VALUE_PRECEDENCE =
      Option.flag(
          "euf.value-precedence",
          true,
          "When breaking symmetry, let a term equal a constant only if an earlier term equals the"
              + " constant before it.");

  /** The theory; it has no state. */
  public EufTheory() {}

  @Override
  public String name() {
    return "euf";
  }

  @Override
  public String description() {
    return "equality with uninterpreted functions, by congruence closure";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(DYNAMIC_LEMMAS, VALUE_PRECEDENCE);
  }

  @Override
  public List<Signature> signatures() {
    return List.of(Signatures.UNINTERPRETED);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.CONVEX, Trait.DEDUCTION_COMPLETE, Trait.SELF_CONTAINED);
  }

  @Override
  public int cost() {
    return 10;
  }

  @Override
  public boolean enforcesDistinct() {
    return true;
  }

  @Override
  public List<Preprocessor> preprocessors() {
    return List.of(new CommonEqualities(), new SymmetryBreaking());
  }

  @Override
  public TheorySolver newSolver(TheoryContext context) {
    return CongruenceSolver.of(List.of(this), context);
  }

  @Override
  public Optional<Theory> mergedWith(Theory other) {
    return MergedTheory.of(this, other);
  }

  @Override
  public Optional<Justifier> justifier() {
    return Optional.of(Justifier.WITHOUT_AXIOMS);
  }
}
