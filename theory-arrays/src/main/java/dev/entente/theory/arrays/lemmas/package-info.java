/**
 * Finds the axioms of arrays that a candidate model would break, and gives the engine instances of
 * them as lemmas. Start at {@code ModelAttempt}.
 */
@NullMarked
package dev.entente.theory.arrays.lemmas;

import org.jspecify.annotations.NullMarked;
