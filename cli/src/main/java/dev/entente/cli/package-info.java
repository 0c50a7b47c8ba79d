/** The entry point of the {@code entente} command, and the choice of a subcommand. */
@NullMarked
package dev.entente.cli;

import org.jspecify.annotations.NullMarked;
