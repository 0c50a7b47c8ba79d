package dev.entente.spark.cubes;

import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.smtlib.Parser;
import dev.entente.smtlib.Printer;
import dev.entente.smtlib.ReadException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads and writes terms over the symbols of one problem. Terms travel between machines as SMT-LIB
 * text, which a plugin's symbols have too. Thread-safe.
 */
final class TermText {
  /** The most symbols in the text of a short clause. */
  private static final int MAX_SYMBOLS = 200;

  private final Parser parser;

  // Learned clauses repeat few literals many times, so each is read and written once.
  private final Map<String, Term> read = new HashMap<>();
  private final Map<Term, Optional<String>> written = new HashMap<>();

  TermText(List<Signature> signatures, Term problem) {
    parser = new Parser(signatures).declare(problem);
  }

  synchronized Term term(String text) {
    return read.computeIfAbsent(text, parser::term);
  }

  synchronized Sort sort(String text) {
    return parser.sort(text);
  }

  /** Whether a clause is cheap to send. One literal can stand for most of the problem. */
  static boolean isShort(List<Term> clause) {
    List<Term> subterms = new ArrayList<>(clause);
    for (int next = 0; next < subterms.size(); next++) {
      Term term = subterms.get(next);
      if (subterms.size() + term.arity() > MAX_SYMBOLS) {
        return false;
      }
      for (int i = 0; i < term.arity(); i++) {
        subterms.add(term.argument(i));
      }
    }
    return true;
  }

  /** The texts of those cubes or clauses whose literals all read back with the same meaning. */
  synchronized List<List<String>> writeReadable(List<List<Term>> lists) {
    return lists.stream()
        .filter(
            list ->
                list.stream()
                    .allMatch(term -> written.computeIfAbsent(term, this::write).isPresent()))
        .map(
            list ->
                list.stream()
                    .map(term -> written.computeIfAbsent(term, this::write).orElseThrow())
                    .toList())
        .toList();
  }

  /**
   * A term's text, if that reads back with the same meaning, which a plugin's private symbol need
   * not. Both are rewritten first, since the negation of 3 reads back as the numeral -3.
   */
  private Optional<String> write(Term term) {
    String text = Printer.term(term);
    Rewriter rewriter = Rewriter.simplifying();
    try {
      boolean same = rewriter.rewrite(term(text)).equals(rewriter.rewrite(term));
      return same ? Optional.of(text) : Optional.empty();
    } catch (ReadException unreadable) {
      return Optional.empty();
    }
  }
}
