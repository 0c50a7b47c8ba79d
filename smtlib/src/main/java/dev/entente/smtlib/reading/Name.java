package dev.entente.smtlib.reading;

import dev.entente.api.term.Term;
import dev.entente.smtlib.Printer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A symbol of the script, with its current bindings. The lexer returns the same object for each
 * occurrence of a spelling, so resolving a name needs no further look-up.
 */
final class Name {
  final byte[] bytes;
  final int hash;
  final String text;

  /** The term that the innermost {@code let} or parameter list binds this name to. */
  @Nullable Term local;

  /** What the script has declared or defined under this name. */
  @Nullable FunctionBinding function;

  /** Sorts have a name space of their own. */
  @Nullable SortBinding sort;

  Name(byte[] bytes, int hash) {
    this.bytes = bytes;
    this.hash = hash;
    this.text = new String(bytes, StandardCharsets.UTF_8);
  }

  /** The name as a script would spell it. */
  @Override
  public String toString() {
    return Printer.symbol(text);
  }
}
