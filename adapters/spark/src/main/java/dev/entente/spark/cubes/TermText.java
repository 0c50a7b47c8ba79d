package dev.entente.spark.cubes;

import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.smtlib.Parser;
import dev.entente.smtlib.Printer;
import dev.entente.smtlib.ReadException;
import java.util.List;

/**
 * Reads terms over the symbols of one problem. Terms travel between machines as SMT-LIB text, which
 * a plugin's symbols have too. Thread-safe.
 */
final class TermText {
  private final Parser parser;

  TermText(List<Signature> signatures, Term problem) {
    parser = new Parser(signatures).declare(problem);
  }

  synchronized Term term(String text) {
    return parser.term(text);
  }

  synchronized Sort sort(String text) {
    return parser.sort(text);
  }

  /**
   * Whether a term's text reads back with the same meaning, which a plugin's private symbol need
   * not. Both are rewritten first, since a numeral such as -3 reads back as a negation.
   */
  boolean canCarry(Term term) {
    Rewriter rewriter = Rewriter.simplifying();
    try {
      return rewriter.rewrite(term(Printer.term(term))).equals(rewriter.rewrite(term));
    } catch (ReadException unreadable) {
      return false;
    }
  }
}
