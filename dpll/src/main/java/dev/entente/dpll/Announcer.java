package dev.entente.dpll;

import dev.entente.api.engine.SearchListener;

/** Tells a listener of the literals that propagation has put on the trail, each once. */
final class Announcer {
  private final Trail trail;
  private final Reasons reasons;
  private final SearchListener listener;
  private int announced;

  Announcer(Trail trail, Reasons reasons, SearchListener listener) {
    this.trail = trail;
    this.reasons = reasons;
    this.listener = listener;
  }

  void catchUp() {
    for (; announced < trail.size(); announced++) {
      int literal = trail.literal(announced);
      int reason = trail.reasonOf(literal);
      if (reason == Trail.THEORY) {
        listener.theoryPropagated(literal, reasons.explainNow(literal));
      } else if (reason != Trail.DECISION) {
        listener.propagated(literal, reasons.clause(literal, reason));
      } else if (trail.levelOf(literal) == 0) {
        listener.propagated(literal, new int[] {literal});
      }
    }
  }

  /** Hears that the levels above one are about to be undone. */
  void beforeBackjump(int level) {
    catchUp();
    listener.backjumped(level);
    announced = Math.min(announced, trail.endOf(level));
  }
}
