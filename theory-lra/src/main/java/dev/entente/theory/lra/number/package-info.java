/** Exact numbers that are {@code long}s while they fit, and {@code BigInteger}s beyond that. */
@NullMarked
package dev.entente.theory.lra.number;

import org.jspecify.annotations.NullMarked;
