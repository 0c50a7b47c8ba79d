/**
 * The engine {@code gdpll}, which searches over the values of numeric variables rather than over
 * the truth of atoms, and learns clauses over atoms that the input does not have.
 */
@NullMarked
package dev.entente.gdpll;

import org.jspecify.annotations.NullMarked;
