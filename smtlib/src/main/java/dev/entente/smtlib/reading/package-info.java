/**
 * The parser behind {@link dev.entente.smtlib.ScriptReader} and {@link dev.entente.smtlib.Parser}.
 * For Entente's own modules only.
 *
 * <ul>
 *   <li>Tokens: {@code Lexer}, over {@code ByteScanner}.
 *   <li>Grammar: {@code CommandReader} finds each command, and {@code CommandGrammar} parses it
 *       with the other {@code *Reader} classes. A new command is added there.
 *   <li>Names: each {@code Name} holds its current {@code FunctionBinding} and {@code SortBinding},
 *       which {@code Declarations} and {@code LocalBindings} set and undo.
 * </ul>
 */
@NullMarked
package dev.entente.smtlib.reading;

import org.jspecify.annotations.NullMarked;
