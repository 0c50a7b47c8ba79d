/** The theory of extensional arrays, with constant arrays. Start at {@code ArraySolver}. */
@NullMarked
package dev.entente.theory.arrays;

import org.jspecify.annotations.NullMarked;
