package dev.entente.smtlib.reading;

import java.util.Set;

/**
 * Lets a script go on after memory has run out, by recording the scope (the part between a {@code
 * push} and its {@code pop}) in which that happened. Some of that scope's declarations, assertions
 * and objectives are lost. So until the script closes the scope, the reader skips further ones, and
 * every check answers unknown.
 */
final class AbandonedScope {
  /** Stands for the whole script: only {@code reset} closes this scope. */
  static final int GLOBAL_SCOPE = -1;

  private static final int NO_SCOPE = Integer.MAX_VALUE;

  private static final Set<String> OBJECTIVES = Set.of("minimize", "maximize", "assert-soft");

  private int scope = NO_SCOPE;

  /**
   * Whether {@code pop} undoes all the effects of a command, so that skipping it harms only the
   * current scope.
   */
  static boolean isScoped(String command) {
    return command.equals("assert")
        || OBJECTIVES.contains(command)
        || command.startsWith("declare-")
        || command.startsWith("define-")
        || isCheck(command);
  }

  /** Whether a command that was cut off may have left the scopes or the options in doubt. */
  static boolean outlastsScope(String command) {
    return command.equals("push")
        || command.equals("pop")
        || command.startsWith("reset")
        || command.startsWith("set-");
  }

  static boolean isCheck(String command) {
    return command.equals("check-sat") || command.equals("check-sat-assuming");
  }

  void begin(int abandoned) {
    scope = Math.min(scope, abandoned);
  }

  /** Notes that the given scope, and all scopes within it, have been emptied. */
  void closeFrom(int outermost) {
    if (scope >= outermost) {
      scope = NO_SCOPE;
    }
  }

  boolean isOpen() {
    return scope != NO_SCOPE;
  }
}
