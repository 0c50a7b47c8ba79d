/**
 * The engine {@code gdpll}: generalized DPLL, which searches over the values of numeric variables
 * rather than over the truth of atoms, and learns clauses over atoms that the input does not have.
 * "The paper" in this module is McMillan, Kuehlmann and Sagiv, "Generalizing DPLL to Richer Logics"
 * (CAV 2009).
 *
 * <p>Read the package {@code search} first. This package translates the solver's atoms and clauses
 * for that search, and orders its variables.
 */
@NullMarked
package dev.entente.gdpll;

import org.jspecify.annotations.NullMarked;
