/** The limits on time, work and memory, and the statistics that are counted beside them. */
@NullMarked
package dev.entente.solver.limits;

import org.jspecify.annotations.NullMarked;
