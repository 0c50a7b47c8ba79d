/**
 * Turns a stream into the bytes that the lexer reads: decompressed, decoded and within the limits.
 */
@NullMarked
package dev.entente.smtlib.input;

import org.jspecify.annotations.NullMarked;
