/** Congruence closure that explains itself. */
@NullMarked
package dev.entente.proof.equality;

import org.jspecify.annotations.NullMarked;
