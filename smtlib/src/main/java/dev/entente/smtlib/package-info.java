/**
 * Reads and writes SMT-LIB 2.7. {@link dev.entente.smtlib.ScriptReader} turns bytes into commands
 * over sorted terms, and {@link dev.entente.smtlib.Printer} turns terms and models into text. Both
 * know a theory only through its {@link dev.entente.api.term.Signature}.
 */
@NullMarked
package dev.entente.smtlib;

import org.jspecify.annotations.NullMarked;
