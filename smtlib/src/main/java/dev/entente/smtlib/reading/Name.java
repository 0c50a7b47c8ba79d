package dev.entente.smtlib.reading;

import dev.entente.api.term.Term;
import dev.entente.smtlib.Printer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A symbol of the script, and what it means at the moment. The lexer gives out one object for each
 * spelling and the meanings are kept in it, so resolving a name costs no second look-up.
 */
final class Name {
  final byte[] bytes;
  final int hash;
  final String text;

  /** The term that the innermost {@code let} or parameter list binds this name to. */
  @Nullable Term local;

  /** What the script has declared or defined under this name. */
  @Nullable Meaning function;

  /** Sorts have a name space of their own. */
  @Nullable SortMeaning sort;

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
