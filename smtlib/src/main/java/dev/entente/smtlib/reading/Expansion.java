package dev.entente.smtlib.reading;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.smtlib.ReadLimits;

/**
 * Counts the terms that {@link Macro}s add to the command at hand, against {@link
 * ReadLimits#EXPANSION}. Each of forty definitions can double the one before.
 */
final class Expansion {
  private final Lexer lexer;
  private final long maxTerms;
  private long start;
  private long terms;

  Expansion(Lexer lexer) {
    this.lexer = lexer;
    maxTerms = lexer.options().get(ReadLimits.EXPANSION);
  }

  /** Starts on a new command. */
  void restart() {
    start = lexer.offset();
    terms = 0;
  }

  /** Asks to add so many terms. A long command may add more, as it could have spelled them out. */
  void request(long more) {
    terms += more;
    if (terms - (lexer.offset() - start) > maxTerms) {
      throw new UnsupportedFeatureException(
          Limit.passed("the definitions expand to too many terms", ReadLimits.EXPANSION, maxTerms));
    }
  }
}
