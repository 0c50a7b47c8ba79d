package dev.entente.integration.differential;

import java.util.List;

/**
 * A command of a generated script.
 *
 * @param count the number of scopes to open or close, or of a soft constraint's group
 */
record Step(Kind kind, List<Expr> formulas, int count) {
  enum Kind {
    ASSERT,
    /** An assertion that may be part of an unsatisfiable core. */
    ASSERT_NAMED,
    /** Asks for cores of which every member is needed. */
    MINIMISE_CORES,
    MINIMISE,
    MAXIMISE,
    /** A soft constraint, whose formulas are the constraint and its weight. */
    ASSERT_SOFT,
    /** Makes the objectives independent from now on. */
    INDEPENDENT,
    PUSH,
    /** Closes as many of the given number of scopes as are open. */
    POP,
    /** A check, whose formulas are its assumptions. */
    CHECK
  }

  static Step of(Kind kind, List<Expr> formulas) {
    return new Step(kind, formulas, 0);
  }
}
