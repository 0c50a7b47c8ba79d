/** Divides the atoms among the theories, and finds the terms that they share. */
@NullMarked
package dev.entente.combination.common.purification;

import org.jspecify.annotations.NullMarked;
