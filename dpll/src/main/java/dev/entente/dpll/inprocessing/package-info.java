/**
 * Simplifies the clauses in pauses of a long search. Start reading at {@code Inprocessing}.
 *
 * <p>Every clause that is derived here follows from the clauses before it by resolution alone.
 */
@NullMarked
package dev.entente.dpll.inprocessing;

import org.jspecify.annotations.NullMarked;
