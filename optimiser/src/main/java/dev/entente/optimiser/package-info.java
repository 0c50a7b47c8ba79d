/**
 * Finds the best model: objectives and soft constraints. Start at {@link
 * dev.entente.optimiser.Optimiser}.
 *
 * <p>Inside, an {@code Optimisation} is one check. It takes the objectives in turn, and gives a
 * term to a {@code BoundSearch} and a group of soft constraints to a {@code CoreGuidedSearch}. Both
 * minimise a <em>cost</em>, which is the objective's value, negated if it is to be maximised.
 */
@NullMarked
package dev.entente.optimiser;

import org.jspecify.annotations.NullMarked;
