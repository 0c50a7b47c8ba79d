package dev.entente.solver.script;

import org.jspecify.annotations.Nullable;

/** The options of a script that are true or false, each with the keywords that set it. */
enum Switch {
  PRINT_SUCCESS("print-success"),
  GLOBAL_DECLARATIONS("global-declarations", "global-decls"),
  PRODUCE_ASSERTIONS("produce-assertions", "interactive-mode"),
  PRODUCE_ASSIGNMENTS("produce-assignments"),
  PRODUCE_MODELS("produce-models", "model"),
  PRODUCE_UNSAT_ASSUMPTIONS("produce-unsat-assumptions"),
  PRODUCE_UNSAT_CORES("produce-unsat-cores", "unsat_core"),
  MINIMAL_UNSAT_CORES("minimal-unsat-cores", "smt.core.minimize", "sat.core.minimize"),
  /** Print the model after each {@code sat}. */
  DUMP_MODELS("dump-models", "dump_models"),
  /** Report a missing feature where a name is used, and not where it is declared or defined. */
  DEFER_REFUSALS("defer-refusals"),
  /** Accepted for the sake of cvc5's clients: every script may be incremental. */
  INCREMENTAL("incremental");

  private final String key;
  private final String aliases;

  Switch(String key, String... aliases) {
    this.key = key;
    this.aliases = " " + String.join(" ", aliases) + " ";
  }

  static @Nullable Switch named(String key) {
    for (Switch candidate : values()) {
      if (candidate.key.equals(key) || candidate.aliases.contains(" " + key + " ")) {
        return candidate;
      }
    }
    return null;
  }

  @Override
  public String toString() {
    return ":" + key;
  }
}
