/**
 * Generalized DPLL, for any logic in clausal form: section 3 of McMillan, Kuehlmann and Sagiv,
 * "Generalizing DPLL to Richer Logics" (CAV 2009). Start at {@link Search}.
 *
 * <p>Every {@link Variable} always has a value, and the variables are ordered. The greatest
 * variable of a literal or a {@link Clause} is its <em>dominant</em> variable. To <em>mutate</em> a
 * variable is to change its value, and a <em>frozen</em> variable may not be mutated. A logic
 * supplies its variables, its {@link Literal}s, and a {@link Calculus} with its rules of mutation
 * and deduction.
 */
@NullMarked
package dev.entente.gdpll.search;

import org.jspecify.annotations.NullMarked;
