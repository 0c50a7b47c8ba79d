package dev.entente.dpll;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The engine's statistics, and the line that a long search logs now and then. */
final class Progress {
  private static final Logger LOG = LoggerFactory.getLogger(Dpll.class);
  private static final int CONFLICTS_PER_LINE = 10_000;

  final Counter decisions;
  final Counter propagations;
  final Counter conflicts;
  final Counter theoryConflicts;
  final Counter learnedClauses;
  final Counter learnedLiterals;
  final Counter restarts;
  final Counter earlyPrunings;
  final Counter theoryBackjumps;
  final Counter theoryLearnedClauses;

  Progress(Environment environment) {
    decisions = environment.counter("dpll.decisions");
    propagations = environment.counter("dpll.propagations");
    conflicts = environment.counter("dpll.conflicts");
    theoryConflicts = environment.counter("dpll.theory_conflicts");
    learnedClauses = environment.counter("dpll.learned_clauses");
    learnedLiterals = environment.counter("dpll.learned_literals");
    restarts = environment.counter("dpll.restarts");
    earlyPrunings = environment.counter("dpll.early_prunings");
    theoryBackjumps = environment.counter("dpll.theory_backjumps");
    theoryLearnedClauses = environment.counter("dpll.theory_learned_clauses");
  }

  void noteConflict(Trail trail) {
    conflicts.increment();
    if (conflicts.value() % CONFLICTS_PER_LINE == 0) {
      LOG.info(
          "{} conflicts ({} in the theory), {} decisions, {} restarts; {} of {} variables fixed",
          conflicts.value(),
          theoryConflicts.value(),
          decisions.value(),
          restarts.value(),
          trail.endOf(0),
          trail.variables());
    }
  }
}
