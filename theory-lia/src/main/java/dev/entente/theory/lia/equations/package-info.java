/** Solves equations over the integers, and refutes them by divisibility. */
@NullMarked
package dev.entente.theory.lia.equations;

import org.jspecify.annotations.NullMarked;
