/** Simplification of terms at the level of words. Start at {@code Rewriting}. */
@NullMarked
package dev.entente.theory.bv.rewriting;

import org.jspecify.annotations.NullMarked;
