package dev.entente.lab.theorems;

import dev.entente.combination.common.DeductionPower;
import dev.entente.lab.RunResult;

/**
 * A claim to test: one of the two theorems of Bruttomesso et al., together with how completely the
 * theories deduce interface equalities. Theorem 1 says that Delayed Theory Combination needs no
 * more branches than Nelson-Oppen, and Theorem 2 says the same of branches plus deductions.
 */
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
  long size(RunResult run, String prefix) {
    return run.count(prefix + "_br") + (this == THEOREM_1 ? 0 : run.count(prefix + "_ded"));
  }
}
