/** Clause storage, unit propagation by watched literals, and the forgetting of clauses. */
@NullMarked
package dev.entente.dpll.clauses;

import org.jspecify.annotations.NullMarked;
