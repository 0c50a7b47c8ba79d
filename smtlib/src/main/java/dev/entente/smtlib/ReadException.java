package dev.entente.smtlib;

import dev.entente.api.EntenteException;
import dev.entente.smtlib.reading.ReadFailure;

/** Text that cannot be read. The message starts with a line and a column, and names the cause. */
public final class ReadException extends EntenteException {
  private static final long serialVersionUID = 1;

  private final ReadFailure failure;

  ReadException(ReadFailure failure) {
    super(String.valueOf(failure.getMessage()));
    this.failure = failure;
  }

  /** The line of the fault, counted from 1. */
  public int line() {
    return failure.line();
  }

  /** The column of the fault, in characters and counted from 1. */
  public int column() {
    return failure.column();
  }

  /** The message without the position. */
  public String reason() {
    return failure.reason();
  }

  /**
   * Whether the command is an assertion, or acts as one, and was refused for a missing feature or a
   * limit. A model of the other assertions then says nothing about the script.
   */
  public boolean losesConstraint() {
    return failure.losesConstraint();
  }
}
