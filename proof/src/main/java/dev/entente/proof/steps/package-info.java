/** The steps of a RESOLUTE proof, and their printing. */
@NullMarked
package dev.entente.proof.steps;

import org.jspecify.annotations.NullMarked;
