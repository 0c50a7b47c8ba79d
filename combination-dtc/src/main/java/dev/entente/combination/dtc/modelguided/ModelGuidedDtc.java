package dev.entente.combination.dtc.modelguided;

import dev.entente.api.internal.Ownership;
import dev.entente.api.option.Option;
import dev.entente.api.option.Options;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Combination;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.combination.common.CombinationOptions;
import dev.entente.combination.common.CombinedTheory;
import dev.entente.combination.dtc.DtcOptions;
import java.util.List;
import java.util.Optional;

/**
 * The default combination, {@code dtc}: Delayed Theory Combination that makes an interface equality
 * only where the theories' candidate models disagree. {@link ModelGuidedSolver} has the procedure.
 */
public final class ModelGuidedDtc implements Combination {
  /** The combination; it has no state. */
  public ModelGuidedDtc() {}

  @Override
  public String name() {
    return "dtc";
  }

  @Override
  public String description() {
    return "Delayed Theory Combination, with interface equalities only where models disagree";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        CombinationOptions.DEDUCTION, DtcOptions.EARLY_EQUALITIES, DtcOptions.ROUND_SIZE);
  }

  @Override
  public int cost() {
    return 10;
  }

  @Override
  public Theory combine(List<Theory> members, Options options) {
    return new CombinedTheory(name(), members) {
      @Override
      public TheorySolver newSolver(TheoryContext context) {
        return new ModelGuidedSolver(members(), context);
      }

      @Override
      public Term encode(Term atom, Rewriter rewriter) {
        Optional<Theory> owner = ownerOf(atom);
        boolean isOwnersAlone =
            owner.isPresent() && (!atom.is(Core.EQ) || isInternal(atom, owner.get()));
        return isOwnersAlone ? owner.get().encode(atom, rewriter) : atom;
      }
    };
  }

  /** Whether an equality has a side that the owner of its sort computes, and no foreign side. */
  private static boolean isInternal(Term equality, Theory owner) {
    boolean computed = false;
    for (Term side : equality.arguments()) {
      if (Ownership.interprets(owner, side)) {
        computed |= side.arity() > 0;
      } else if (!side.isVariable()) {
        return false;
      }
    }
    return computed;
  }
}
