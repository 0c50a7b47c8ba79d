/**
 * Turns a refutation into a proof, by justifying each of its leaves. Start reading at {@code
 * ProofBuilder}.
 */
@NullMarked
package dev.entente.proof.justifying;

import org.jspecify.annotations.NullMarked;
