package dev.entente.lab.generate;

import java.io.Serializable;
import java.util.Map;

/**
 * Generates SMT-LIB scripts of one kind: a {@link Family} of problems, with a value for each of its
 * parameters. A seed picks one problem, and the same seed gives the same text on every machine.
 */
public interface Generator extends Serializable {
  /** The family. */
  Family family();

  /** The value of each parameter, under the name of its flag in {@code entente lab generate}. */
  Map<String, String> parameters();

  /** A short name that tells the family and the parameters, and suits a file. */
  String label();

  /** The SMT-LIB script of a seed. */
  String script(long seed);
}
