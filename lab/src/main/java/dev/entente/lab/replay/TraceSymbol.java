package dev.entente.lab.replay;

import java.util.List;

/** The symbol that a term of a trace applies to its arguments. */
sealed interface TraceSymbol {
  /** A symbol of a theory; a qualified one is written {@code (as name sort)}. */
  record Operator(String name, List<String> indices, boolean qualified) implements TraceSymbol {}

  /** An uninterpreted function or constant. */
  record Function(int id, String name, List<TraceSort> parameters, TraceSort result)
      implements TraceSymbol {}

  /** An integer or a fraction, in decimal digits. */
  record Numeral(String value) implements TraceSymbol {}

  /**
   * A Skolem function that gives an index at which two arrays differ, if they differ at all. The
   * input cannot name it.
   */
  record Witness(int id) implements TraceSymbol {}
}
