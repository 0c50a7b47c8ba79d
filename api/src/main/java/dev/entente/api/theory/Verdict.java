package dev.entente.api.theory;

/** The result of a {@link TheorySolver#check}. */
public enum Verdict {
  /** No conflict was found. After a {@link Effort#FULL full} check: the literals have a model. */
  CONSISTENT,

  /**
   * The literals are inconsistent, and a conflict set was given to {@link TheoryContext#conflict}.
   */
  CONFLICT,

  /**
   * Not settled yet: the solver has made the search go on, by queuing a lemma that the assumed
   * literals do not satisfy, asking for a new atom or propagating. It will be checked again.
   */
  LEMMAS,

  /**
   * The solver cannot tell: it {@link TheoryContext#shouldStop should stop}, or is incomplete. It
   * must stay usable, and pick up the unfinished work in a later check.
   */
  GAVE_UP
}
