package dev.entente.dpll.reporting;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.dpll.Dpll;
import dev.entente.dpll.assignment.Trail;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Counts conflicts, decisions and restarts, and logs a line now and then in a long search. */
public final class ProgressLog {
  private static final Logger LOG = LoggerFactory.getLogger(Dpll.class);
  private static final int CONFLICTS_PER_LINE = 10_000;

  private final Trail trail;
  private final Counter decisions;
  private final Counter conflicts;
  private final Counter theoryConflicts;
  private final Counter restarts;

  public ProgressLog(Trail trail, Environment environment) {
    this.trail = trail;
    decisions = environment.counter("dpll.decisions");
    conflicts = environment.counter("dpll.conflicts");
    theoryConflicts = environment.counter("dpll.theory_conflicts");
    restarts = environment.counter("dpll.restarts");
  }

  public void noteDecision() {
    decisions.increment();
  }

  public void noteRestart() {
    restarts.increment();
  }

  public void noteConflict() {
    conflicts.increment();
    if (conflicts.value() % CONFLICTS_PER_LINE == 0) {
      LOG.debug(
          "{} conflicts ({} in the theory), {} decisions, {} restarts; {} of {} variables fixed",
          conflicts.value(),
          theoryConflicts.value(),
          decisions.value(),
          restarts.value(),
          trail.endOf(0),
          trail.variableCount());
    }
  }
}
