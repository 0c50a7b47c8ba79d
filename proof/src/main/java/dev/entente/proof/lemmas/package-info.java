/**
 * A small prover, which proves valid clauses from RESOLUTE's axioms. Start reading at {@code
 * LemmaProver}.
 */
@NullMarked
package dev.entente.proof.lemmas;

import org.jspecify.annotations.NullMarked;
