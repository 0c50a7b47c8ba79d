/** What the command writes: its standard streams, log, statistics and exit status. */
@NullMarked
package dev.entente.cli.console;

import org.jspecify.annotations.NullMarked;
