package dev.entente.dpll;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.option.Options;
import java.util.SplittableRandom;

/**
 * Leads the search away from an assignment under which the theory splits without end, as integer
 * branching does along an unbounded region that holds no integer point. A restart alone goes
 * straight back there, by the saved signs. So once the theory's atoms outnumber the input's
 * variables, a restart is now and then followed by a <em>detour</em>: each of those variables is
 * decided once, in a random order and with a random sign.
 */
final class Detours {
  private static final int FIRST_PATIENCE = 1000;

  private final IntList route = new IntList();
  private final Trail trail;
  private final VariableOrder order;
  private final ClauseDatabase database;
  private final SplittableRandom random;
  private final Counter detours;

  /** The variables that were added during a search: all, and those before the last detour. */
  private int splits;

  private int earlierSplits;
  private long patience = FIRST_PATIENCE;

  Detours(Trail trail, VariableOrder order, ClauseDatabase database, Environment environment) {
    this.trail = trail;
    this.order = order;
    this.database = database;
    random = new SplittableRandom(environment.options().get(Options.SEED));
    detours = environment.counter("dpll.detours");
  }

  void noteSplit() {
    splits++;
  }

  /** At a restart: plans a detour if one is due, and tells whether it was. */
  boolean planIfDue() {
    if (splits - earlierSplits < Math.max(patience, trail.variables() - splits)) {
      return false;
    }
    earlierSplits = splits;
    patience += patience / 4;
    detours.increment();
    route.clear();
    for (int variable = 0; variable < trail.variables(); variable++) {
      if (database.occursInInput(variable)) {
        int place = random.nextInt(route.size() + 1);
        route.add(place < route.size() ? route.get(place) : Literals.NONE);
        route.set(place, Literals.negateUnless(random.nextBoolean(), Literals.positive(variable)));
      }
    }
    return true;
  }

  /** The next decision of the detour, or {@link Literals#NONE} if it is over. */
  int next() {
    while (!route.isEmpty()) {
      int literal = route.pop();
      if (order.isOpen(Literals.variable(literal), trail)) {
        return literal;
      }
    }
    return Literals.NONE;
  }
}
