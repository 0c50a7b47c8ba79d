package dev.entente.smtlib.reading;

/**
 * The scope that was given up for want of memory, if any is open, and the commands that it costs.
 */
final class Abandonment {
  /** Outside the outermost scope: only {@code reset} closes it. */
  static final int GLOBAL_SCOPE = -1;

  private static final int NO_SCOPE = Integer.MAX_VALUE;

  private int scope = NO_SCOPE;

  /** Whether a command adds nothing to the stack but what its scope takes away again. */
  static boolean isLocal(String command) {
    return command.equals("assert")
        || command.startsWith("declare-")
        || command.startsWith("define-")
        || isCheck(command);
  }

  static boolean isCheck(String command) {
    return command.equals("check-sat") || command.equals("check-sat-assuming");
  }

  void begin(int abandoned) {
    scope = Math.min(scope, abandoned);
  }

  /** Hears that the given scope, and all within it, have been emptied. */
  void closeFrom(int outermost) {
    if (scope >= outermost) {
      scope = NO_SCOPE;
    }
  }

  boolean isInForce() {
    return scope != NO_SCOPE;
  }
}
