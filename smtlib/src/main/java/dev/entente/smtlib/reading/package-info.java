/**
 * The readers behind {@link dev.entente.smtlib.ScriptReader} and {@link dev.entente.smtlib.Parser}.
 * For Entente's own modules only.
 */
@NullMarked
package dev.entente.smtlib.reading;

import org.jspecify.annotations.NullMarked;
