/**
 * The resident server: a warm JVM to which the launcher hands its runs over named pipes. Start at
 * {@link dev.entente.cli.server.Server}; {@code docs/server.md} describes the protocol.
 */
@NullMarked
package dev.entente.cli.server;

import org.jspecify.annotations.NullMarked;
