/** Runs SMT-LIB 2.7 scripts, from a file or over a pipe. */
@NullMarked
package dev.entente.solver.script;

import org.jspecify.annotations.NullMarked;
