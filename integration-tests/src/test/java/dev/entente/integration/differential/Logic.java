package dev.entente.integration.differential;

import java.util.List;
import java.util.stream.Stream;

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
  ALL,
  QF_DT,
  QF_UFDT,
  QF_DTLIA,
  QF_UFDTLIA,
  QF_AUFDT,
  QF_AUFDTLIRA,
  QF_BV,
  QF_ABV,
  QF_UFBV,
  QF_AUFBV,
  QF_BVLIA,
  QF_AUFBVLIA;

  /** The logics that SMTInterpol judges here, and that a trace can hold. */
  static List<Logic> traceable() {
    return Stream.of(values())
        .filter(logic -> !logic.hasDatatypes() && !logic.hasBitVectors())
        .toList();
  }

  boolean hasBitVectors() {
    return name().contains("BV");
  }

  boolean hasFunctions() {
    return this == ALL || name().contains("UF");
  }

  boolean hasDeclaredSorts() {
    return this == QF_AX || hasFunctions();
  }

  boolean hasArrays() {
    return this == ALL || name().startsWith("QF_A");
  }

  boolean hasDatatypes() {
    return name().contains("DT");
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

  /** Whether arithmetic or bit-vectors must be combined with another theory. */
  boolean isMixed() {
    return (hasIntegers() || hasReals() || hasBitVectors())
        && (hasFunctions() || hasArrays() || hasDatatypes());
  }
}
