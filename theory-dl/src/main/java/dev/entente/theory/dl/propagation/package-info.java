/** Theory propagation: finds the atoms that paths in the constraint graph entail. */
@NullMarked
package dev.entente.theory.dl.propagation;

import org.jspecify.annotations.NullMarked;
