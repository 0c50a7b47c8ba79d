/**
 * The two forms of Delayed Theory Combination that Bruttomesso et al. describe, {@code dtc-basic}
 * and {@code dtc-strategy1}. They follow the paper step by step, and count their branches and
 * deductions.
 */
@NullMarked
package dev.entente.combination.dtc.counted;

import org.jspecify.annotations.NullMarked;
