/** The sorts and symbols of bit-vectors, and their meaning. */
@NullMarked
package dev.entente.theory.bv.terms;

import org.jspecify.annotations.NullMarked;
