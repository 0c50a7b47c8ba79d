package dev.entente.solver.limits;

/**
 * A class whose static initialiser throws is unusable for the rest of the process. Initialisers
 * make terms, and making a term looks at the limits. So a limit that would be enforced by an
 * exception waits until no initialiser is running.
 */
final class ClassInitialisers {
  private ClassInitialisers() {}

  /**
   * Whether this thread is in a static initialiser. One that has itself started the check does not
   * count, since the check catches the exception. This walks the stack, so ask only before a throw.
   */
  static boolean isOneRunning() {
    for (StackTraceElement frame : Thread.currentThread().getStackTrace()) {
      if (frame.getMethodName().equals("<clinit>")) {
        return true;
      }
      if (frame.getMethodName().equals("watching")
          && frame.getClassName().equals(SolverEnvironment.class.getName())) {
        return false;
      }
    }
    return false;
  }
}
