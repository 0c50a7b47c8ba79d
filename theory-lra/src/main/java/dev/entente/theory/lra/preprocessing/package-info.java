/** Simplifies arithmetic formulas before the search. */
@NullMarked
package dev.entente.theory.lra.preprocessing;

import org.jspecify.annotations.NullMarked;
