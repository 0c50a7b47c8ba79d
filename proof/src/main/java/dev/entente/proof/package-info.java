/** Proofs of unsatisfiability, as values. Start reading at {@link dev.entente.proof.Proof}. */
@NullMarked
package dev.entente.proof;

import org.jspecify.annotations.NullMarked;
