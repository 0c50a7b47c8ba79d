/** Conflict-driven clause learning modulo a theory. Start reading at {@code Search}. */
@NullMarked
package dev.entente.dpll;

import org.jspecify.annotations.NullMarked;
