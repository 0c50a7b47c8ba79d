/**
 * Answers a request for interpolants: finds the assertions of each part, and runs the interpolation
 * of the last check's refutation within the solver's limits.
 */
@NullMarked
package dev.entente.solver.interpolation;

import org.jspecify.annotations.NullMarked;
