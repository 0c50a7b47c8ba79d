/** Writes models for the script runner. It is exported to the solver alone. */
@NullMarked
package dev.entente.smtlib.writing;

import org.jspecify.annotations.NullMarked;
