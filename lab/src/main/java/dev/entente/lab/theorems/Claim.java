package dev.entente.lab.theorems;

import dev.entente.combination.common.DeductionPower;
import dev.entente.lab.Run;

/** What is checked: a theorem, under one power of deduction that meets its hypothesis. */
enum Claim {
  THEOREM_1("Theorem 1, complete deduction", DeductionPower.COMPLETE),
  THEOREM_2_PARTIAL("Theorem 2, partial deduction", DeductionPower.PARTIAL),
  THEOREM_2_NONE("Theorem 2, no deduction", DeductionPower.NONE);

  final String title;
  final DeductionPower power;

  Claim(String title, DeductionPower power) {
    this.title = title;
    this.power = power;
  }

  /** This claim's side of the inequality, for a run whose counters start with the prefix. */
  long size(Run run, String prefix) {
    return run.count(prefix + "_br") + (this == THEOREM_1 ? 0 : run.count(prefix + "_ded"));
  }
}
