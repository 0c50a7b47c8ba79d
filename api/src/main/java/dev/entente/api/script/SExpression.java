package dev.entente.api.script;

import java.util.List;

/**
 * An argument of a command as it was written, with no name resolved: a token or a list.
 *
 * @param kind which of them it is
 * @param text a symbol or string without its quoting, a keyword without its colon, or a number as
 *     written; empty for a list
 * @param items the members of a list; empty for a token
 */
public record SExpression(Kind kind, String text, List<SExpression> items) {
  /** The kinds of s-expression, which are those of the SMT-LIB grammar. */
  public enum Kind {
    /** A symbol or a reserved word. */
    SYMBOL,
    /** A keyword, such as {@code :weight}. */
    KEYWORD,
    /** A numeral, a decimal, or a binary or hexadecimal literal. */
    NUMBER,
    /** A string literal. */
    STRING,
    /** S-expressions between parentheses. */
    LIST
  }

  /** Copies the items. */
  public SExpression {
    items = List.copyOf(items);
  }
}
