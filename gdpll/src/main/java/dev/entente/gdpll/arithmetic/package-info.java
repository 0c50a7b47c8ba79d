/**
 * Linear arithmetic as an instance of generalized DPLL (section 2 of the paper): a variable moves
 * to a value that no clause forbids, and the shadow rule eliminates one that has none.
 *
 * <p>Integer difference constraints need no more. Their bounds are tightened to weak ones with
 * integer constants, the shadow of two such bounds is another, and so every interval of feasible
 * values ends at integers.
 */
@NullMarked
package dev.entente.gdpll.arithmetic;

import org.jspecify.annotations.NullMarked;
