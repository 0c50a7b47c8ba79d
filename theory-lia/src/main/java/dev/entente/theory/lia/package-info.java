/** The theory of linear arithmetic over the integers, and mixed with the reals. */
@NullMarked
package dev.entente.theory.lia;

import org.jspecify.annotations.NullMarked;
