/** Enumerates the assignments that satisfy the assertions (All-SAT). */
@NullMarked
package dev.entente.solver.enumeration;

import org.jspecify.annotations.NullMarked;
