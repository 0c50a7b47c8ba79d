/** Picks the components of one solver from the installed plugins, as its options say. */
@NullMarked
package dev.entente.solver.assembly;

import org.jspecify.annotations.NullMarked;
