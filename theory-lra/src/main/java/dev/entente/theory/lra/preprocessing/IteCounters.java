package dev.entente.theory.lra.preprocessing;

import dev.entente.api.kit.TermMap;
import dev.entente.api.kit.TermTransformation;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Goal;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns a long chain of conditional increments into a sum, whose range {@link IteSums} can then
 * tell the simplex. A step of the chain such as {@code ite(c, n + 1, n)} becomes {@code n + ite(c,
 * 1, 0)}. Programs count in this way, and nothing is known about the end of such a chain until
 * every condition is decided.
 *
 * <p>A chain ends where its value is also used elsewhere, so that no summand is copied.
 */
final class IteCounters implements TermPass {
  /** A shorter chain is left as it is, which difference logic can decide. */
  private static final int MIN_LINKS = 16;

  @Override
  public void run(Goal goal, Occurrences occurrences) {
    if (!goal.options().get(IteSums.ENABLED)) {
      return;
    }
    if (occurrences.numericItes().size() < MIN_LINKS) {
      return;
    }
    Summing summing = new Summing(occurrences);
    List<Term> formulas = new ArrayList<>();
    for (Term formula : goal.formulas()) {
      formulas.add(summing.valueOf(formula));
    }
    if (summing.chains > 0) {
      goal.counter("lra.ite_counters").add(summing.chains);
      goal.replace(formulas);
    }
  }

  private static boolean hasOffset(Term term) {
    return term.is(Arithmetic.ADD) && term.arity() == 2 && term.argument(1).isNumeral();
  }

  /** The {@code n} of {@code n + 3}, or the term itself. */
  private static Term base(Term term) {
    return hasOffset(term) ? term.argument(0) : term;
  }

  private static Term offset(Term term) {
    return hasOffset(term) ? term.argument(1) : Terms.numeral(Rational.ZERO, term.sort());
  }

  /** Rebuilds the formulas from the leaves up, with a sum in the place of each long chain. */
  private static final class Summing extends TermTransformation {
    private final Occurrences occurrences;

    /** For each link, the length of the chain that ends in it. */
    private final TermMap<Integer> lengths = new TermMap<>();

    private int chains;

    Summing(Occurrences occurrences) {
      this.occurrences = occurrences;
    }

    @Override
    protected Term leave(Term term) {
      if (!term.is(Core.ITE)
          || !term.sort().isNumeric()
          || !base(term.argument(1)).equals(base(term.argument(2)))) {
        return super.leave(term);
      }
      Integer before = usesBaseAlone(term) ? lengths.get(base(term.argument(1))) : null;
      int length = before == null ? 1 : before + 1;
      lengths.put(term, length);
      if (length < MIN_LINKS) {
        return super.leave(term);
      }
      chains += length == MIN_LINKS ? 1 : 0;
      return sum(term, length == MIN_LINKS ? MIN_LINKS : 1);
    }

    /** Whether the previous value occurs only in the two branches of a link. */
    private boolean usesBaseAlone(Term link) {
      for (int branch = 1; branch <= 2; branch++) {
        if (hasOffset(link.argument(branch)) && occurrences.of(link.argument(branch)) > 1) {
          return false;
        }
      }
      return occurrences.of(base(link.argument(1))) == 2;
    }

    /** The increments of the last links of a chain, plus the image of what is before them. */
    private Term sum(Term last, int links) {
      List<Term> summands = new ArrayList<>();
      Term link = last;
      for (int i = 0; i < links; i++) {
        summands.add(
            Terms.ite(known(link.argument(0)), offset(link.argument(1)), offset(link.argument(2))));
        link = base(link.argument(1));
      }
      summands.add(known(link));
      return Terms.apply(Arithmetic.ADD, summands);
    }
  }
}
