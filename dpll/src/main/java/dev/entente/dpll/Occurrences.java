package dev.entente.dpll;

import dev.entente.api.Literals;
import org.jspecify.annotations.Nullable;

/** Tells the techniques that follow the formula's shape what it consists of, if they are on. */
final class Occurrences {
  final @Nullable PureAtoms pureAtoms;
  final @Nullable OpenClauses openClauses;

  Occurrences(@Nullable PureAtoms pureAtoms, @Nullable OpenClauses openClauses) {
    this.pureAtoms = pureAtoms;
    this.openClauses = openClauses;
  }

  /** A clause must be satisfied. */
  void noteClause(int[] clause) {
    noteLiterals(clause);
    if (openClauses != null) {
      openClauses.add(clause);
    }
  }

  /** The theory must hear these literals whenever they are true. */
  void noteLiterals(int... literals) {
    for (int i = 0; pureAtoms != null && i < literals.length; i++) {
      pureAtoms.noteOccurrence(literals[i]);
    }
  }

  /** The theory has asked for an atom: it must get a value, and the theory must hear it. */
  void noteSplit(int literal) {
    if (pureAtoms != null) {
      noteLiterals(literal, Literals.negate(literal));
    }
    if (openClauses != null) {
      openClauses.require(literal);
    }
  }
}
