package dev.entente.lab.replay;

/** A line of a trace is malformed, or breaks a side condition of its rule. */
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
