/** From words to gates, and from gates to clauses. Start at {@code BitVectorSolver}. */
@NullMarked
package dev.entente.theory.bv.blasting;

import org.jspecify.annotations.NullMarked;
