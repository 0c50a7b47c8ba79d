package dev.entente.solver;

import dev.entente.api.Answer;
import java.util.Locale;

/** Why a check answered {@link Answer#UNKNOWN}. A later release may add reasons. */
public enum UnknownReason {
  /** The time limit passed. */
  TIMEOUT,
  /** The limit on counted work was reached. */
  WORK_LIMIT,
  /**
   * {@link Solver#interrupt} or {@link Solver#requestStop} was called, or the thread was
   * interrupted.
   */
  INTERRUPTED,
  /** The heap ran out. */
  MEMOUT,
  /** A theory could not decide its part. */
  INCOMPLETE;

  /** The reason in lower case with hyphens, as {@code :reason-unknown} gives it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
