package dev.entente.dpll.decisions;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.option.Options;
import dev.entente.dpll.assignment.Trail;
import dev.entente.dpll.assignment.VariableOrder;
import dev.entente.dpll.assignment.Variables;
import dev.entente.dpll.clauses.ClauseDatabase;
import java.util.SplittableRandom;

/**
 * Now and then follows a restart with random decisions, to leave an assignment under which the
 * theory splits without end. Integer branching does that along an unbounded region that holds no
 * integer point, and an ordinary restart would return there since each variable is decided with the
 * sign that it last had.
 *
 * <p>A random restart is due once the splits since the last such restart outnumber both the input's
 * variables and a growing threshold. Each variable of the input is then decided once, in a random
 * order and with a random sign. The counter {@code dpll.detours} counts these restarts.
 */
final class RandomRestarts {
  private static final int FIRST_THRESHOLD = 1000;

  private final Trail trail;
  private final Variables variables;
  private final VariableOrder order;
  private final ClauseDatabase database;
  private final SplittableRandom random;
  private final Counter count;
  private final IntList plannedDecisions = new IntList();
  private int splitsAtLastRestart;
  private long threshold = FIRST_THRESHOLD;

  RandomRestarts(
      Trail trail,
      Variables variables,
      VariableOrder order,
      ClauseDatabase database,
      Environment environment) {
    this.trail = trail;
    this.variables = variables;
    this.order = order;
    this.database = database;
    random = new SplittableRandom(environment.options().get(Options.SEED));
    count = environment.counter("dpll.detours");
  }

  /** At a restart: plans random decisions if they are due, and tells whether they were. */
  boolean planIfDue() {
    if (variables.splitCount() - splitsAtLastRestart
        < Math.max(threshold, variables.inputCount())) {
      return false;
    }
    splitsAtLastRestart = variables.splitCount();
    threshold += threshold / 4;
    count.increment();
    plannedDecisions.clear();
    for (int variable = 0; variable < trail.variableCount(); variable++) {
      if (database.occursInInput(variable)) {
        int place = random.nextInt(plannedDecisions.size() + 1);
        plannedDecisions.add(
            Literals.negateUnless(random.nextBoolean(), Literals.positive(variable)));
        plannedDecisions.swap(place, plannedDecisions.size() - 1);
      }
    }
    return true;
  }

  /** The next planned decision, or {@link Literals#NONE} if none is left. */
  int next() {
    while (!plannedDecisions.isEmpty()) {
      int literal = plannedDecisions.pop();
      if (order.needsDecision(Literals.variable(literal))) {
        return literal;
      }
    }
    return Literals.NONE;
  }
}
