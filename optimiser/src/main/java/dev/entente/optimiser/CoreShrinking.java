package dev.entente.optimiser;

import dev.entente.api.Answer;
import dev.entente.api.Environment;
import dev.entente.api.term.Term;
import dev.entente.solver.series.Searches;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/**
 * Makes the cores of a {@link CoreGuidedSearch} smaller, by searching without each member in turn.
 * A smaller core says more, and needs a smaller {@link Totaliser}. The searches that drop no member
 * may do only a share of all the work.
 */
final class CoreShrinking {
  /** The search without one member may do this much work, and as much as the core took to find. */
  private static final long MIN_TRIAL_WORK = 1_000;

  /** Shrinking may waste this much work before the other searches have done any. */
  private static final long ADVANCE = 200_000;

  private static final long WORK_PER_WASTE = 5;

  private final Searches searches;
  private final Environment environment;
  private final long startWork;
  private long wasted;

  CoreShrinking(Searches searches) {
    this.searches = searches;
    environment = searches.environment();
    startWork = environment.work();
  }

  /** A part of some soft constraints that also cannot hold together with the hard formulas. */
  List<Term> shrink(List<Term> given, List<Term> hard, long workToFind) {
    List<Term> core = given;
    for (Term member : given) {
      long before = environment.work();
      if (core.size() <= 2 || wasted > ADVANCE + (before - startWork) / WORK_PER_WASTE) {
        break;
      }
      List<Term> others = new ArrayList<>(core);
      if (others.remove(member)) {
        List<Term> assumptions = new ArrayList<>(hard);
        assumptions.addAll(others);
        if (searches.search(assumptions, MIN_TRIAL_WORK + workToFind) == Answer.UNSAT) {
          others.retainAll(new HashSet<>(searches.core()));
          core = others;
        } else {
          wasted += environment.work() - before + assumptions.size();
        }
      }
    }
    return core;
  }
}
