/**
 * What the combinations of Bruttomesso et al. have in common: the exchange of deductions, and the
 * counting of branches, deductions and calls.
 */
@NullMarked
package dev.entente.combination.common.counting;

import org.jspecify.annotations.NullMarked;
