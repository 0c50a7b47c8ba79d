package dev.entente.cli;

/** What the process tells its caller. */
final class ExitStatus {
  static final int OK = 0;

  /** Some response was an error. */
  static final int ERROR = 1;

  /** The arguments were wrong, and nothing was run. */
  static final int USAGE = 2;

  private ExitStatus() {}
}
