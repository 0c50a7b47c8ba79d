package dev.entente.lab.replay;

/**
 * The exception with which the checker of traces rejects a line: the line is malformed, or its step
 * breaks a condition of the rule that it claims to apply.
 */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int line;

  Rejection(int line, String reason) {
    super("line " + line + ": " + reason);
    this.line = line;
  }

  /** The line at fault, counted from 1. */
  public int line() {
    return line;
  }
}
