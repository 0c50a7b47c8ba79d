/** Running a script, and the subcommands outside {@code entente lab}. */
@NullMarked
package dev.entente.cli.commands;

import org.jspecify.annotations.NullMarked;
