/**
 * Generalized DPLL, for any logic in clausal form: section 3 of McMillan, Kuehlmann and Sagiv,
 * "Generalizing DPLL to Richer Logics" (CAV 2009).
 *
 * <p>The <em>structure</em> is the values that the {@link Variable}s have; every variable always
 * has one. The <em>sentences</em> are {@link Clause}s. A logic supplies its variables, its {@link
 * Literal}s, and a {@link Calculus} with its mutation and its deduction rule. Start at {@link
 * Search}.
 */
@NullMarked
package dev.entente.gdpll.search;

import org.jspecify.annotations.NullMarked;
