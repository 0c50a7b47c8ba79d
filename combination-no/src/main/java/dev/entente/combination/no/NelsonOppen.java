package dev.entente.combination.no;

import dev.entente.api.option.Option;
import dev.entente.api.option.OptionException;
import dev.entente.api.option.Options;
import dev.entente.api.theory.Combination;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Trait;
import dev.entente.combination.common.CombinationOptions;
import dev.entente.combination.common.CombinedTheory;
import dev.entente.combination.common.DeductionPower;
import dev.entente.combination.common.probing.ProbedTheory;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The combination {@code no}, Nelson-Oppen: the theories deduce interface equalities and pass them
 * to each other. This class names the combination and its options; {@link NelsonOppenSolver} has
 * the procedure.
 */
final class NelsonOppen implements Combination {
  @Override
  public String name() {
    return "no";
  }

  @Override
  public String description() {
    return "Nelson-Oppen: theories exchange deduced equalities, and split on disjunctions";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        CombinationOptions.DEDUCTION,
        CombinationOptions.INTERFACE_ORDER,
        NelsonOppenPlugin.BACKJUMP);
  }

  @Override
  public int cost() {
    return 20;
  }

  @Override
  public Theory combine(List<Theory> members, Options options) {
    List<Theory> complete = new ArrayList<>();
    for (Theory member : members) {
      if (CombinationOptions.deductionOf(member, options) != DeductionPower.COMPLETE) {
        throw new OptionException(
            "Nelson-Oppen needs complete deduction from every theory, but the option deduction denies it to "
                + member.name());
      }
      complete.add(ProbedTheory.of(member).among(members).withDeduction(DeductionPower.COMPLETE));
    }
    return new CombinedTheory(name(), complete) {
      @Override
      public Set<Trait> traits() {
        Set<Trait> traits = EnumSet.of(Trait.SELF_CONTAINED);
        traits.addAll(super.traits());
        return traits;
      }

      @Override
      public TheorySolver newSolver(TheoryContext context) {
        return new NelsonOppenSolver(members(), context);
      }
    };
  }
}
