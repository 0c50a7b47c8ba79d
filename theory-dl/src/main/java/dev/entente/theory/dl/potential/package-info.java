/** Keeps a solution of the constraint graph as edges are added, or finds a negative cycle. */
@NullMarked
package dev.entente.theory.dl.potential;

import org.jspecify.annotations.NullMarked;
