/** Looks for an integer solution near the fractional solution. */
@NullMarked
package dev.entente.theory.lia.rounding;

import org.jspecify.annotations.NullMarked;
