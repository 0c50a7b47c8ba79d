/** Writes what a solver is told as an SMT-LIB script. */
@NullMarked
package dev.entente.solver.logging;

import org.jspecify.annotations.NullMarked;
