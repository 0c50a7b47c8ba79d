/** Conflict analysis, backjumping, and adding clauses to a search that is under way. */
@NullMarked
package dev.entente.dpll.learning;

import org.jspecify.annotations.NullMarked;
