/** Farkas' lemma, and the axioms of linear arithmetic. */
@NullMarked
package dev.entente.proof.arithmetic;

import org.jspecify.annotations.NullMarked;
