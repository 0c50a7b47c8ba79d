/** Simplification of whole problems at the level of words. */
@NullMarked
package dev.entente.theory.bv.preprocessing;

import org.jspecify.annotations.NullMarked;
