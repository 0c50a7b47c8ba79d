package dev.entente.dpll.theory;

/** How a round of propagation, or a check of the theory, has ended. */
public enum Outcome {
  /** Nothing more follows from the assignment. */
  FIXED_POINT,
  /** There are new literals, variables or clauses, so propagation must run again. */
  PROGRESS,
  /** A clause is false, and has been recorded as the conflict. */
  CONFLICT,
  /** The theory solver cannot decide the assignment, or has been told to stop. */
  GAVE_UP
}
