/**
 * Difference logic over the integers and the rationals.
 *
 * <p>To read the solver, start at {@code DlSolver}. Its parts are in four unexported packages:
 * {@code graph} turns atoms into weighted edges, {@code potential} finds a solution or a negative
 * cycle, {@code propagation} finds the atoms that paths entail, and {@code model} adjusts the
 * solution for disequalities and for other theories.
 */
@NullMarked
package dev.entente.theory.dl;

import org.jspecify.annotations.NullMarked;
