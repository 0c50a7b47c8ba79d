/** Splits a problem into cubes, for cube and conquer. */
@NullMarked
package dev.entente.solver.cubes;

import org.jspecify.annotations.NullMarked;
