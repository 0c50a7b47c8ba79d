/** Propositional logic as an instance of generalized DPLL: flips, and ordered resolution. */
@NullMarked
package dev.entente.gdpll.propositional;

import org.jspecify.annotations.NullMarked;
