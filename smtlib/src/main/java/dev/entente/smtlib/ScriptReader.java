package dev.entente.smtlib;

import dev.entente.api.option.Options;
import dev.entente.api.script.ScriptExtension;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import dev.entente.smtlib.reading.CommandReader;
import dev.entente.smtlib.reading.ReadFailure;
import java.io.InputStream;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads an SMT-LIB 2.7 script, one command at a time, and keeps track of the names in scope.
 *
 * <pre>{@code
 * ScriptReader reader = new ScriptReader(input, factory.signatures());
 * for (Optional<Command> next = reader.next(); next.isPresent(); next = reader.next()) {
 *   if (next.get() instanceof Command.Assert assertion) {
 *     solver.add(assertion.formula());
 *   }
 * }
 * }</pre>
 *
 * <p>A command is returned as soon as its last parenthesis has arrived. The input may be UTF-8,
 * UTF-16 or Latin-1, and may be compressed with gzip. A reader is not thread-safe.
 */
public final class ScriptReader {
  private final CommandReader reader;

  /**
   * Prepares to read, within the default {@link ReadLimits}. The caller closes the stream.
   *
   * @param signatures the sorts and symbols that scripts may use beside the standard ones
   */
  public ScriptReader(InputStream input, Collection<Signature> signatures) {
    this(input, signatures, Options.DEFAULTS);
  }

  /**
   * Prepares to read, within the {@link ReadLimits} that the options set. Other options are
   * ignored.
   */
  public ScriptReader(InputStream input, Collection<Signature> signatures, Options options) {
    this(input, signatures, List.of(), options);
  }

  /** Prepares to read the commands and notations of the given extensions too. */
  public ScriptReader(
      InputStream input,
      Collection<Signature> signatures,
      Collection<ScriptExtension> extensions,
      Options options) {
    reader = new CommandReader(input, signatures, extensions, options);
  }

  /**
   * The next command, or nothing at the end of the input. After any failure but a {@link
   * ReadException}, such as running out of memory, the reader must not be used again.
   *
   * @throws ReadException if the command cannot be read. The command is skipped and changes
   *     nothing. The next call continues after it, or returns nothing if the stream has failed or
   *     is not text.
   */
  public Optional<Command> next() {
    try {
      return reader.next();
    } catch (ReadFailure failure) {
      throw new ReadException(failure);
    }
  }

  /** The line on which the last command starts, counted from 1. */
  public int line() {
    return reader.line();
  }

  /** The column at which the last command starts, counted from 1. */
  public int column() {
    return reader.column();
  }

  /**
   * The term that a text spells, with the names that the script has in scope. It reads nothing of
   * the script.
   *
   * @throws ReadException unless the text is exactly one well-sorted term
   */
  public Term term(String text) {
    try {
      return reader.term(text);
    } catch (ReadFailure failure) {
      throw new ReadException(failure);
    }
  }

  /** A new list of the declared functions and constants in scope, in the order of declaration. */
  public List<FunctionSymbol> declaredSymbols() {
    return reader.declaredSymbols();
  }

  /** A new map of the {@code :named} terms in scope, in the order of their naming. */
  public Map<String, Term> namedTerms() {
    return reader.namedTerms();
  }
}
