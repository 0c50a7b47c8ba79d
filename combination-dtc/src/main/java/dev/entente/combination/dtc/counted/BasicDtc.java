package dev.entente.combination.dtc.counted;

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
import dev.entente.combination.common.CombinedTheory;
import dev.entente.combination.common.Member;
import dev.entente.combination.common.probing.ProbedTheory;
import java.util.List;

/**
 * The combination {@code dtc-basic}: Delayed Theory Combination in its simplest form, as in Figure
 * 4 of Bruttomesso et al. Every interface equality is an atom from the start, and the engine
 * assigns these atoms as it does any other. The theories never speak to each other.
 */
public final class BasicDtc implements Combination {
  /** The combination; it has no state. */
  public BasicDtc() {}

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
    protected Verdict search(Effort effort) {
      if (makeAllEqualities()) {
        return Verdict.LEMMAS;
      }
      Verdict verdict = checkMembers(effort, effort == Effort.FULL);
      return verdict == Verdict.CONSISTENT && effort == Effort.FULL ? agree() : verdict;
    }

    /** Here a deduction is a theory's propagation of an interface equality. */
    @Override
    protected boolean mayPropagate(Member member, int literal) {
      boolean allowed = super.mayPropagate(member, literal);
      if (allowed
          && branchCounter.isOpen()
          && !isInput(literal)
          && Literals.isPositive(literal)
          && !context.isAssigned(literal)) {
        branchCounter.propagated();
      }
      return allowed;
    }
  }
}
