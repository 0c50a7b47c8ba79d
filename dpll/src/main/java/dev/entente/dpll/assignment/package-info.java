/** The Boolean variables: their atoms, their values and the order in which they are decided. */
@NullMarked
package dev.entente.dpll.assignment;

import org.jspecify.annotations.NullMarked;
