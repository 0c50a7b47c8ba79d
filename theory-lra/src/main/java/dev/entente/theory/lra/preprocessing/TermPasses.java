package dev.entente.theory.lra.preprocessing;

import dev.entente.api.option.Option;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Goal;
import dev.entente.api.theory.Preprocessor;
import java.util.List;

/**
 * The preprocessor that simplifies {@code ite}s whose value is a number, and sums of many summands.
 * It runs a list of rewritings, each a {@link TermPass}. They share one count of {@link
 * Occurrences}, so assertions that have neither kind of term are walked only once.
 */
public final class TermPasses implements Preprocessor {
  /** The options of the passes. */
  public static final List<Option<?>> OPTIONS =
      List.of(IteTables.ENABLED, IteSums.ENABLED, SummandRanges.ENABLED);

  @Override
  public String name() {
    return "ites-and-sums";
  }

  @Override
  public Strength strength() {
    return Strength.EQUIVALENCE;
  }

  @Override
  public void run(Goal goal) {
    if (!goal.mentions(Signatures.ARITHMETIC)) {
      return;
    }
    List<Term> counted = goal.formulas();
    Occurrences occurrences = new Occurrences(counted);
    if (occurrences.numericItes().isEmpty() && occurrences.wideSums().isEmpty()) {
      return;
    }
    TermPass[] passes = {
      new IteLifting(), new IteTables(), new IteCounters(), new IteSums(), new SummandRanges()
    };
    for (int i = 0; i < passes.length && !goal.shouldStop(); i++) {
      List<Term> formulas = goal.formulas();
      if (!formulas.equals(counted)) {
        counted = formulas;
        occurrences = new Occurrences(counted);
      }
      passes[i].run(goal, occurrences);
    }
  }
}
