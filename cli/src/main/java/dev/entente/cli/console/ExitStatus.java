package dev.entente.cli.console;

/** The exit statuses of the process. */
public final class ExitStatus {
  public static final int OK = 0;

  /** Some response was an error. */
  public static final int ERROR = 1;

  /** The arguments were wrong, and nothing was run. */
  public static final int USAGE = 2;

  private ExitStatus() {}
}
