/**
 * The two schemas of Bruttomesso et al., {@code dtc-basic} and {@code dtc-strategy1}. They follow
 * the paper step by step, and count their branches and deductions.
 */
@NullMarked
package dev.entente.combination.dtc.counted;

import org.jspecify.annotations.NullMarked;
