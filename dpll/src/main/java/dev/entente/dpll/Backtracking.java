package dev.entente.dpll;

import org.jspecify.annotations.Nullable;

/** Undoes levels, in the trail and in everything that follows it. */
final class Backtracking {
  private final Trail trail;
  private final VariableOrder order;
  private final Propagation propagation;
  private final TheoryLink theory;
  private final @Nullable Memo memo;
  private final @Nullable OpenClauses openClauses;
  private final @Nullable Announcer announcer;

  Backtracking(
      Trail trail,
      VariableOrder order,
      Propagation propagation,
      TheoryLink theory,
      @Nullable Memo memo,
      @Nullable OpenClauses openClauses,
      @Nullable Announcer announcer) {
    this.trail = trail;
    this.order = order;
    this.propagation = propagation;
    this.theory = theory;
    this.memo = memo;
    this.openClauses = openClauses;
    this.announcer = announcer;
  }

  /** Undoes the levels above the given one, if there are any. */
  void to(int level) {
    if (level >= trail.level()) {
      return;
    }
    if (announcer != null) {
      announcer.beforeBackjump(level);
    }
    if (memo != null) {
      memo.beforeBacktrack(trail.endOf(level));
    }
    trail.backtrackTo(level, order);
    propagation.backtrack();
    theory.backtrack();
    if (openClauses != null) {
      openClauses.backtrack();
    }
  }
}
