package dev.entente.combination.dtc;

import dev.entente.api.Literals;
import dev.entente.api.option.Option;
import dev.entente.api.option.Options;
import dev.entente.api.theory.Combination;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.combination.common.CombinationOptions;
import dev.entente.combination.common.members.CombinedTheory;
import dev.entente.combination.common.probing.ProbedTheory;
import java.util.List;

/**
 * The combination {@code dtc-basic}, the paper's Figure 4: every interface equality is an atom from
 * the start, and the engine assigns them as it does any other. The theories never speak to each
 * other.
 */
final class BasicDtc implements Combination {
  @Override
  public String name() {
    return "dtc-basic";
  }

  @Override
  public String description() {
    return "Delayed Theory Combination, with every interface equality an atom from the start";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(CombinationOptions.DEDUCTION, CombinationOptions.MINIMAL_CONFLICTS);
  }

  @Override
  public int cost() {
    return 40;
  }

  @Override
  public Theory combine(List<Theory> members, Options options) {
    return new CombinedTheory(name(), ProbedTheory.all(members, options)) {
      @Override
      public TheorySolver newSolver(TheoryContext context) {
        return new BasicSolver(members(), context);
      }
    };
  }

  private static final class BasicSolver extends CountedDtc {
    BasicSolver(List<Theory> theories, TheoryContext context) {
      super(theories, context);
    }

    @Override
    public Verdict check(Effort effort) {
      dispatch();
      if (makeAllEqualities()) {
        return Verdict.LEMMAS;
      }
      Verdict verdict = checkMembers(effort, effort == Effort.FULL);
      if (verdict == Verdict.CONSISTENT && effort == Effort.FULL) {
        ledger.satisfied();
      }
      return verdict;
    }

    /** Here a deduction is a theory's propagation of an interface equality. */
    @Override
    protected boolean mayPropagate(int member, int literal) {
      boolean allowed = super.mayPropagate(member, literal);
      if (allowed
          && ledger.isOpen()
          && !isInput(literal)
          && Literals.isPositive(literal)
          && !context.isAssigned(literal)) {
        ledger.propagated();
      }
      return allowed;
    }
  }
}
