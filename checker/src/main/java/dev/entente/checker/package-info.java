/**
 * Checks, while a theory runs, that it keeps the contract of its interfaces. Start reading at
 * {@code CheckedSolver}.
 */
@NullMarked
package dev.entente.checker;

import org.jspecify.annotations.NullMarked;
