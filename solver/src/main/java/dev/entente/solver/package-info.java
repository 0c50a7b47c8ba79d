/**
 * Solvers, and the factories that assemble them. Start at {@link dev.entente.solver.SolverFactory}.
 */
@NullMarked
package dev.entente.solver;

import org.jspecify.annotations.NullMarked;
