package dev.entente.smtlib.reading;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.smtlib.ReadLimits;
import dev.entente.smtlib.input.Limits;

/**
 * Enforces {@link ReadLimits#EXPANSION}: it counts the terms that expanding {@link Macro}s adds to
 * the current command. Without a limit, forty definitions that each use the previous one twice
 * would fill any heap.
 */
final class ExpansionLimit {
  private final Lexer lexer;
  private final long maxTerms;
  private long start;
  private long terms;

  ExpansionLimit(Lexer lexer) {
    this.lexer = lexer;
    maxTerms = lexer.options().get(ReadLimits.EXPANSION);
  }

  /** Starts on a new command. */
  void restart() {
    start = lexer.offset();
    terms = 0;
  }

  /**
   * Counts more terms, and fails past the limit. Each byte of the command allows one extra term,
   * since a long command could have spelled that many out.
   */
  void request(long more) {
    terms += more;
    if (terms - (lexer.offset() - start) > maxTerms) {
      throw new UnsupportedFeatureException(
          Limits.exceeded(
              "the definitions expand to too many terms", ReadLimits.EXPANSION, maxTerms));
    }
  }
}
