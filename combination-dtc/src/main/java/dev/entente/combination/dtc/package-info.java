/**
 * Delayed Theory Combination: interface equalities are atoms, and the engine searches over them.
 */
@NullMarked
package dev.entente.combination.dtc;

import org.jspecify.annotations.NullMarked;
