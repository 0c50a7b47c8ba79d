/** The theory of linear real arithmetic. */
@NullMarked
package dev.entente.theory.lra;

import org.jspecify.annotations.NullMarked;
