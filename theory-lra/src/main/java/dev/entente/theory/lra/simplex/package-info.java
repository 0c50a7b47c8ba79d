/**
 * The simplex method as a theory solver. Not part of the published interface.
 *
 * <ul>
 *   <li>The problem: {@code Variables} gives each sum a {@code Variable}, so that each {@code Atom}
 *       is a {@code Bound} on one variable. The {@code BoundTrail} holds the assumed bounds.
 *   <li>The algorithm: the {@code Tableau} holds the equations and the {@code Assignment} the
 *       values. {@code Simplex} brings the values within the bounds, guided by a {@code PivotRule}.
 *       {@code SimplexInvariants} states what always holds.
 *   <li>The theory solver: {@code LinearSolver} speaks to the engine, and adds {@code
 *       BoundPropagation}, {@code Disequalities} and {@code SharedTerms}.
 *   <li>For sums of 0/1 variables: a {@code PivotBudget} and a {@code CardinalityEncoding}.
 * </ul>
 */
@NullMarked
package dev.entente.theory.lra.simplex;

import org.jspecify.annotations.NullMarked;
