/** The flags that all subcommands share, and the options and plugins that they select. */
@NullMarked
package dev.entente.cli.flags;

import org.jspecify.annotations.NullMarked;
