package dev.entente.z3.dialect;

import dev.entente.api.script.ScriptExtension;
import dev.entente.api.script.ScriptInterpreter;

/**
 * Lets scripts use Z3's additions to SMT-LIB, and answers them in the words that Z3's clients
 * expect. It is no plugin, so only a runner that is given it pays for it.
 *
 * <pre>{@code
 * new ScriptRunner(factory, options).extendWith(new Z3Dialect()).run(script, out, err);
 * }</pre>
 */
public final class Z3Dialect implements ScriptExtension {
  /** The dialect has no settings. */
  public Z3Dialect() {}

  /** The version of Z3 that the dialect reports, since clients choose their commands by it. */
  public static String reportedVersion() {
    return "4.13.0";
  }

  /** Whether a key names one of Z3's global parameters, or a parameter of one of its modules. */
  public static boolean isParameter(String key) {
    return Parameters.isKnown(key);
  }

  @Override
  public String name() {
    return "z3";
  }

  @Override
  public String description() {
    return "Z3's additions to SMT-LIB.";
  }

  @Override
  public ScriptInterpreter newInterpreter() {
    return new Z3Interpreter();
  }
}
