/** Which literal to decide next, and when to restart. */
@NullMarked
package dev.entente.dpll.decisions;

import org.jspecify.annotations.NullMarked;
