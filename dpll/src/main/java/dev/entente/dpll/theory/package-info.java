/** The T of CDCL(T): the calls from the search to the theory solver, and back. */
@NullMarked
package dev.entente.dpll.theory;

import org.jspecify.annotations.NullMarked;
