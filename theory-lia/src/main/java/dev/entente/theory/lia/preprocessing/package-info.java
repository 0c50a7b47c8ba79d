/** Rewrites integer assertions before the search. */
@NullMarked
package dev.entente.theory.lia.preprocessing;

import org.jspecify.annotations.NullMarked;
