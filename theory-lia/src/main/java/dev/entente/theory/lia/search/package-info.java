/** Searches a reduced lattice basis for an integer solution. Start at {@code LatticeSearch}. */
@NullMarked
package dev.entente.theory.lia.search;

import org.jspecify.annotations.NullMarked;
