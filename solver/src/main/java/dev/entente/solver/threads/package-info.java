/** Runs each check on one thread, or as a race between several. */
@NullMarked
package dev.entente.solver.threads;

import org.jspecify.annotations.NullMarked;
