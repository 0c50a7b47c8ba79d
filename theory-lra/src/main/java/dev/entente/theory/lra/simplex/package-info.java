/**
 * The simplex method as a theory solver. Not part of the published interface.
 *
 * <p>Read from the bottom up: {@link dev.entente.theory.lra.simplex.Variables} turns each atom into
 * a bound on one variable, {@link dev.entente.theory.lra.simplex.Tableau} holds the equations,
 * {@link dev.entente.theory.lra.simplex.Assignment} the values, {@link
 * dev.entente.theory.lra.simplex.Simplex} brings the values within the bounds, and {@link
 * dev.entente.theory.lra.simplex.LinearSolver} speaks to the engine.
 */
@NullMarked
package dev.entente.theory.lra.simplex;

import org.jspecify.annotations.NullMarked;
