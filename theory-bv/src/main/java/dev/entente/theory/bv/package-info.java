/** The theory of bit-vectors of fixed width. {@code BitVectors} builds their terms. */
@NullMarked
package dev.entente.theory.bv;

import org.jspecify.annotations.NullMarked;
