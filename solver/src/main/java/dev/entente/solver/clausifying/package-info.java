/**
 * Turns formulas into the clauses of an engine. Formulas come in as terms and go out as literals:
 * the numbering of the skeleton stays inside this package.
 */
@NullMarked
package dev.entente.solver.clausifying;

import org.jspecify.annotations.NullMarked;
