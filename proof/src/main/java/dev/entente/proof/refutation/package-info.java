/**
 * The log of a search, and the resolution proof that is trimmed from it. Start reading at {@code
 * SearchLog}.
 */
@NullMarked
package dev.entente.proof.refutation;

import org.jspecify.annotations.NullMarked;
