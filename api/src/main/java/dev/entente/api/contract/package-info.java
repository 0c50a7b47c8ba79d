/** The clauses of a theory's contract, and the way to have them checked while it runs. */
@NullMarked
package dev.entente.api.contract;

import org.jspecify.annotations.NullMarked;
