package dev.entente.smtlib.reading;

/** Interprets the name of an SMT-LIB logic, such as {@code QF_UFLIA}. */
final class Logic {
  static final String ALL = "ALL";

  /**
   * The parts that the standard's names are made of; where two start alike, the longer comes first.
   */
  private static final String[] PARTS = {
    "AX", "A", "UF", "BV", "FP", "FF", "DT", "S", "IDL", "RDL", "LIA", "LRA", "LIRA", "NIA", "NRA",
    "NIRA", "EIA"
  };

  private Logic() {}

  /** Whether a name is formed as the standard forms them, or is a usual way to say {@code ALL}. */
  static boolean isKnown(String name) {
    return meansAll(name) || isStandard(name);
  }

  /**
   * The name to pass to signatures. A non-standard name becomes {@code ALL}, which enables every
   * signature.
   */
  static String canonical(String name) {
    return isStandard(name) ? name : ALL;
  }

  /** Whether the logic has reals but no integers, so that {@code 1} is a real. */
  static boolean hasRealNumerals(String name) {
    return name.endsWith("RDL") || name.endsWith("LRA") || name.endsWith("NRA");
  }

  private static boolean meansAll(String name) {
    return name.startsWith(ALL, name.startsWith("QF_") ? "QF_".length() : 0);
  }

  private static boolean isStandard(String name) {
    int start = name.startsWith("QF_") ? "QF_".length() : 0;
    int end = start;
    for (String part : PARTS) {
      if (name.startsWith(part, end)) {
        end += part.length();
      }
    }
    return end > start && end == name.length();
  }
}
