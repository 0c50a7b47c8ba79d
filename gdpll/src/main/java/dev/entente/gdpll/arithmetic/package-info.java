/**
 * Linear arithmetic as an instance of generalized DPLL (section 2 of the paper). A variable moves
 * to a value that no clause forbids. If there is no such value, the {@link Shadow} rule deduces a
 * clause without that variable.
 *
 * <p>Integer difference constraints need nothing more. Their bounds are tightened to non-strict
 * bounds with integer limits, and the shadow rule only deduces more bounds of that kind. So every
 * interval of feasible values ends at integers.
 */
@NullMarked
package dev.entente.gdpll.arithmetic;

import org.jspecify.annotations.NullMarked;
