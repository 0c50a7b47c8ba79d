/** The engine {@code auto}, in which several engines take turns at the same clauses. */
@NullMarked
package dev.entente.solver.portfolio;

import org.jspecify.annotations.NullMarked;
