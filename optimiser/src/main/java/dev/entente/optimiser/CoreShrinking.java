package dev.entente.optimiser;

import dev.entente.api.Answer;
import dev.entente.api.Environment;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.solver.series.Searches;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/**
 * Makes the cores of a {@link CoreGuidedSearch} smaller, by searching without each member in turn.
 * A smaller core says more, and needs a smaller {@link Totaliser}. Shrinking may do about as much
 * work in all as the other searches do.
 */
final class CoreShrinking {
  /** The most work for the search without one member. */
  private static final long WORK_PER_TRIAL = 200_000;

  private final Searches searches;
  private final Environment environment;
  private final long startWork;
  private long ownWork;

  CoreShrinking(Searches searches) {
    this.searches = searches;
    environment = searches.environment();
    startWork = environment.work();
  }

  /** After unsat: soft constraints that cannot all hold together with the hard formulas. */
  List<Term> shrink(List<Term> hard, Map<Term, Rational> softConstraints) {
    List<Term> core = new ArrayList<>();
    for (Term assumption : searches.core()) {
      if (softConstraints.containsKey(assumption)) {
        core.add(assumption);
      }
    }
    for (Term member : List.copyOf(core)) {
      long before = environment.work();
      if (core.size() <= 2 || 2 * ownWork > WORK_PER_TRIAL + before - startWork) {
        break;
      }
      List<Term> others = new ArrayList<>(core);
      if (others.remove(member)) {
        List<Term> assumptions = new ArrayList<>(hard);
        assumptions.addAll(others);
        if (searches.search(assumptions, WORK_PER_TRIAL) == Answer.UNSAT) {
          others.retainAll(new HashSet<>(searches.core()));
          core = others;
        }
        ownWork += environment.work() - before + assumptions.size();
      }
    }
    return core;
  }
}
