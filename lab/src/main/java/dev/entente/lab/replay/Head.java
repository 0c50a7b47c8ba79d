package dev.entente.lab.replay;

import java.util.List;

/** What stands at the top of a term. */
sealed interface Head {
  /** A symbol of a theory; a qualified one is written {@code (as name sort)}. */
  record Operator(String name, List<String> indices, boolean qualified) implements Head {}

  /** An uninterpreted function or constant. */
  record Function(int id, String name, List<Type> parameters, Type result) implements Head {}

  /** An integer or a fraction, in decimal digits. */
  record Numeral(String value) implements Head {}

  /** A function of two arrays, which the input cannot name: where they differ, if they do. */
  record Witness(int id) implements Head {}
}
