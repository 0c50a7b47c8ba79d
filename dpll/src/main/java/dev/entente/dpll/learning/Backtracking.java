package dev.entente.dpll.learning;

import dev.entente.dpll.assignment.Trail;
import dev.entente.dpll.assignment.VariableOrder;
import dev.entente.dpll.clauses.UnitPropagation;
import dev.entente.dpll.reporting.EventReporter;
import dev.entente.dpll.theory.TheoryLink;

/** Undoes decision levels: on the trail, and in each part of the search that follows the trail. */
public final class Backtracking {
  private final Trail trail;
  private final VariableOrder order;
  private final UnitPropagation propagation;
  private final TheoryLink theory;
  private final ChronologicalBacktracking chronological;
  private final EventReporter events;

  public Backtracking(
      Trail trail,
      VariableOrder order,
      UnitPropagation propagation,
      TheoryLink theory,
      ChronologicalBacktracking chronological,
      EventReporter events) {
    this.trail = trail;
    this.order = order;
    this.propagation = propagation;
    this.theory = theory;
    this.chronological = chronological;
    this.events = events;
  }

  /** Undoes the levels above the given level, if there are any. */
  public void to(int level) {
    if (level >= trail.level()) {
      return;
    }
    events.beforeBacktrack(level);
    theory.beforeBacktrack(level);
    chronological.beforeBacktrack(level);
    order.releaseAbove(level);
    trail.backtrackTo(level);
    propagation.backtrack();
    theory.backtrack();
  }
}
