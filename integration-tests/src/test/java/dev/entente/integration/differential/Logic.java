package dev.entente.integration.differential;

/** The logics that problems are generated in. Each one's name says what it allows. */
enum Logic {
  QF_UF,
  QF_IDL,
  QF_RDL,
  QF_LRA,
  QF_LIA,
  QF_LIRA,
  QF_AX,
  QF_UFIDL,
  QF_UFLIA,
  QF_UFLRA,
  QF_ALIA,
  QF_AUFLIA,
  QF_AUFLIRA,
  ALL;

  boolean hasFunctions() {
    return this == ALL || name().contains("UF");
  }

  boolean hasDeclaredSorts() {
    return this == QF_AX || hasFunctions();
  }

  boolean hasArrays() {
    return this == ALL || name().startsWith("QF_A");
  }

  boolean hasIntegers() {
    return this == ALL || name().contains("I");
  }

  boolean hasReals() {
    return this == ALL || name().contains("R");
  }

  boolean isDifferenceLogic() {
    return name().endsWith("DL");
  }

  boolean suitsGdpll() {
    return this == QF_IDL || this == QF_RDL || this == QF_LRA;
  }

  /** Whether arithmetic must be combined with another theory. */
  boolean isMixed() {
    return (hasIntegers() || hasReals()) && (hasFunctions() || hasArrays());
  }
}
