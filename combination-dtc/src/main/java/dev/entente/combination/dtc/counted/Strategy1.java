package dev.entente.combination.dtc.counted;

import dev.entente.api.option.Option;
import dev.entente.api.option.Options;
import dev.entente.api.theory.Combination;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.combination.common.CombinationOptions;
import dev.entente.combination.common.CombinedTheory;
import dev.entente.combination.common.probing.ProbedTheory;
import dev.entente.combination.dtc.DtcOptions;
import java.util.List;

/**
 * The combination {@code dtc-strategy1}: Delayed Theory Combination in which interface equalities
 * are decided last, and first guessed false. {@link Strategy1Solver} has the procedure.
 */
public final class Strategy1 implements Combination {
  /** The combination; it has no state. */
  public Strategy1() {}

  @Override
  public String name() {
    return "dtc-strategy1";
  }

  @Override
  public String description() {
    return "Delayed Theory Combination under Strategy 1, which emulates Nelson-Oppen";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        CombinationOptions.DEDUCTION,
        CombinationOptions.MINIMAL_CONFLICTS,
        CombinationOptions.INTERFACE_ORDER,
        DtcOptions.PRUNING,
        DtcOptions.SELECTION,
        DtcOptions.SELECTED_VALUE,
        DtcOptions.EQUALITIES_LAST,
        DtcOptions.LAST_UIP);
  }

  @Override
  public int cost() {
    return 30;
  }

  @Override
  public Theory combine(List<Theory> members, Options options) {
    return new CombinedTheory(name(), ProbedTheory.all(members, options)) {
      @Override
      public TheorySolver newSolver(TheoryContext context) {
        return new Strategy1Solver(members(), context);
      }
    };
  }
}
