/**
 * The subcommands of {@code entente lab}. Each reads its arguments, and calls the module {@code
 * dev.entente.lab}.
 */
@NullMarked
package dev.entente.cli.lab;

import org.jspecify.annotations.NullMarked;
